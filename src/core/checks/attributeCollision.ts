import type { Analysis } from "../model/analysis";
import { classOf, type ClassId, type ClassInfo } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import type { Assignment, AttributeUse } from "../model/facts";
import { listed } from "../model/listed";
import { findDefinition, lineage, ownAttribute } from "../queries/lookup/owners";
import { hasPlainAccess, isSettled } from "./proof/settled";
import { canRun } from "./reachable";
import { namesUsed, relatedTo, subjects, usesOf, type ClassUse, type Subject } from "./subjects";

/** A class that keeps something of its own under a name: it both sets it and reads it. */
interface Keeper extends ClassUse {
  assignments: Assignment[];
}

/** The names that each class sets on `self`. */
type Assigned = ReadonlyMap<ClassId, readonly string[]>;

interface Collision {
  name: string;
  pair: [Keeper, Keeper];
}

/** A method that reads the name too is most likely adjusting a value that it knows to be another's. */
function isFreshValue(
  { dataType, method, text, always }: Assignment,
  use: AttributeUse,
  name: string,
): boolean {
  if (dataType === "None" || text.includes(`self.${name}`)) return false;
  if (text.includes("getattr(self") || (!always && use.readers.includes(method))) return false;
  return dataType !== null || method === "__init__" || !use.readers.includes(method);
}

/** It sets the name only in its versions of the other's methods, so it is written for that class. */
function standsInFor({ assignments }: Keeper, { user }: Keeper): boolean {
  return assignments.every(({ method }) => method !== "__init__" && ownAttribute(user, method));
}

function keepersOf(uses: readonly ClassUse[], order: readonly ClassInfo[], name: string): Keeper[] {
  return uses.flatMap(({ user, use }) => {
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

/** A name from a common ancestor is shared on purpose. */
function shareAncestorWith(
  { classes }: Analysis,
  a: ClassInfo,
  name: string,
): (b: ClassInfo) => boolean {
  const owners = new Set(
    lineage(classes, a)
      .filter((ancestor) => ownAttribute(ancestor, name))
      .map(({ id }) => id),
  );
  return ({ mro }) => mro?.some((id) => owners.has(id)) ?? false;
}

/** For each name, the classes of `order` that set it. */
function settersAmong(order: readonly ClassInfo[], assigned: Assigned): Map<string, ClassInfo[]> {
  const setters = new Map<string, ClassInfo[]>();
  for (const user of order) {
    for (const name of assigned.get(user.id) ?? []) {
      const known = setters.get(name);
      if (known) known.push(user);
      else setters.set(name, [user]);
    }
  }
  return setters;
}

function collisionsIn(analysis: Analysis, info: Subject, assigned: Assigned): Collision[] {
  const { classes } = analysis;
  const order = lineage(classes, info);
  const brought = info.bases.map((id) => new Set(classOf(classes, id).mro));
  const metBefore = (a: ClassInfo, b: ClassInfo): boolean =>
    brought.some((ids) => ids.has(a.id) && ids.has(b.id));
  const collisions: Collision[] = [];
  settersAmong(order.slice(1), assigned).forEach((setters, name) => {
    if (setters.length < 2) return;
    // An ancestor of every base has met all the others already.
    const newcomers = setters.filter(({ id }) => !brought.every((ids) => ids.has(id)));
    if (newcomers.length < 2) return;
    if (findDefinition(classes, info.mro, name)?.attribute.descriptor) return;
    if (!isSettled(classes, info, name) || !hasPlainAccess(classes, info, "__setattr__")) return;
    const keepers = keepersOf(usesOf(analysis, newcomers, name), order, name);
    for (const [index, a] of keepers.entries()) {
      const strangers = keepers.slice(index + 1).filter(({ user }) => !metBefore(a.user, user));
      if (strangers.length === 0) continue;
      const isRelated = shareAncestorWith(analysis, a.user, name);
      const b = strangers.find((other) => !isRelated(other.user) && storeDifferentThings(a, other));
      if (b) return void collisions.push({ name, pair: [a, b] });
    }
  });
  return collisions;
}

function warningOn(analysis: Analysis, info: Subject, assigned: Assigned): Diagnostic[] {
  const [first, ...others] = info.bases.length > 1 ? collisionsIn(analysis, info, assigned) : [];
  if (!first) return [];
  const { name, pair } = first;
  const setters = pair.map(({ user, assignments }) => `${user.label}.${assignments[0]?.method}`);
  const more =
    others.length > 0 ? ` The same goes for ${listed(others.map((other) => other.name))}.` : "";
  return [
    {
      code: "attribute-collision",
      severity: "warning",
      message: `${info.label} has only one self.${name}, so ${listed(setters)} overwrite each other's value.${more}`,
      classId: info.id,
      attribute: name,
      cause: ["attribute-collision", name, ...pair.map(({ user }) => user.id).sort()].join(" "),
      related: pair.flatMap(({ user }) => relatedTo(info, [user, `sets ${name}`])),
      file: info.source.file,
      ...info.source.nameSpan,
    },
  ];
}

/** Two unrelated ancestors that each keep their own data under one name on `self`. */
export function attributeCollision(analysis: Analysis): Diagnostic[] {
  const assigned = namesUsed(analysis, ({ assignments }) => assignments.length > 0);
  return subjects(analysis.classes).flatMap((info) => warningOn(analysis, info, assigned));
}
