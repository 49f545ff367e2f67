import type { Analysis } from "../model/analysis";
import { classOf, type ClassInfo } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import type { Assignment, AttributeUse } from "../model/facts";
import { listed } from "../model/listed";
import { findDefinition, lineage, ownAttribute } from "../queries/lookup/owners";
import { canRun } from "./reachable";
import { relatedTo, subjects, usesOf, type ClassUse, type Subject } from "./subjects";

/** A class that keeps something of its own under a name: it both sets it and reads it. */
interface Keeper extends ClassUse {
  assignments: Assignment[];
}

interface Collision {
  name: string;
  pair: [Keeper, Keeper];
}

/** A method that reads the name too is most likely adjusting a value that it knows to be another's. */
function isFreshValue(
  { dataType, method, text }: Assignment,
  use: AttributeUse,
  name: string,
): boolean {
  if (dataType === "None" || text.includes(`self.${name}`)) return false;
  return dataType !== null || method === "__init__" || !use.readers.includes(method);
}

/** It sets the name only in its versions of the other's methods, so it is written for that class. */
function standsInFor({ assignments }: Keeper, { user }: Keeper): boolean {
  return assignments.every(({ method }) => method !== "__init__" && ownAttribute(user, method));
}

function keepersOf(analysis: Analysis, order: readonly ClassInfo[], name: string): Keeper[] {
  return usesOf(analysis, order, name).flatMap(({ user, use }) => {
    const assignments = use.assignments.filter(
      (one) => isFreshValue(one, use, name) && canRun(order, user, one.method),
    );
    return assignments.length > 0 && use.readers.length > 0 ? [{ user, use, assignments }] : [];
  });
}

/** Both may store the same thing, such as the `request` that each is given. */
function storeDifferentThings(a: Keeper, b: Keeper): boolean {
  const typesOf = ({ assignments }: Keeper): string[] =>
    assignments.flatMap(({ dataType }) => dataType ?? []);
  const [mine, theirs] = [typesOf(a), typesOf(b)];
  if (mine.length > 0 && theirs.length > 0 && !mine.some((type) => theirs.includes(type)))
    return true;
  if (standsInFor(a, b)) return false;
  const isSame = a.assignments.some(({ text }) =>
    b.assignments.some((other) => other.text === text),
  );
  const bothChangeIt = a.use.changes.length > 0 && b.use.changes.length > 0;
  return !isSame || (bothChangeIt && mine.length > 0);
}

function firstMeetIn(
  { classes }: Analysis,
  info: Subject,
  a: ClassInfo,
  b: ClassInfo,
  name: string,
): boolean {
  const hasBoth = (id: string): boolean =>
    [a, b].every((one) => classOf(classes, id).mro?.includes(one.id));
  if (info.bases.some(hasBoth)) return false;
  // A name from a common ancestor is shared on purpose.
  return !lineage(classes, a).some(
    (ancestor) => b.mro?.includes(ancestor.id) && ownAttribute(ancestor, name),
  );
}

function collisionsIn(analysis: Analysis, info: Subject): Collision[] {
  const order = lineage(analysis.classes, info).slice(1);
  const counts = new Map<string, number>();
  for (const { id } of order) {
    analysis.facts.bodies.get(id)?.uses.forEach(({ assignments }, name) => {
      if (assignments.length > 0) counts.set(name, (counts.get(name) ?? 0) + 1);
    });
  }
  return [...counts].flatMap(([name, count]): Collision[] => {
    if (
      count < 2 ||
      findDefinition(analysis.classes, info.mro, name)?.attribute.kind === "property"
    )
      return [];
    const keepers = keepersOf(analysis, [info, ...order], name).filter(({ user }) => user !== info);
    for (const [index, a] of keepers.entries()) {
      const b = keepers
        .slice(index + 1)
        .find(
          (other) =>
            firstMeetIn(analysis, info, a.user, other.user, name) && storeDifferentThings(a, other),
        );
      if (b) return [{ name, pair: [a, b] }];
    }
    return [];
  });
}

function warningOn(analysis: Analysis, info: Subject): Diagnostic[] {
  const [first, ...others] = info.bases.length > 1 ? collisionsIn(analysis, info) : [];
  if (!first) return [];
  const { name, pair } = first;
  const setters = pair.map(({ user, assignments }) => `${user.name}.${assignments[0]?.method}`);
  const more =
    others.length > 0 ? ` The same goes for ${listed(others.map((other) => other.name))}.` : "";
  return [
    {
      code: "attribute-collision",
      severity: "warning",
      message: `${info.name} has only one self.${name}, so ${listed(setters)} overwrite each other's value.${more}`,
      classId: info.id,
      attribute: name,
      related: pair.flatMap(({ user }) => relatedTo(info, [user, `sets ${name}`])),
      file: info.source.file,
      ...info.source.nameSpan,
    },
  ];
}

/** Two unrelated ancestors that each keep their own data under one name on `self`. */
export function attributeCollision(analysis: Analysis): Diagnostic[] {
  return subjects(analysis.classes).flatMap((info) => warningOn(analysis, info));
}
