import type { Analysis } from "../model/analysis";
import type { Attribute, ClassId, ClassInfo } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import type { Assignment } from "../model/facts";
import { isSpecial } from "../model/names";
import { findDefinition, isMethod, lineage, type Definition } from "../queries/lookup/owners";
import { callsOnSelf } from "./chains/running";
import { hasPlainAccess, isSettled } from "./proof/settled";
import { canRun } from "./reachable";
import type { Sources } from "./sourceLines";
import {
  namesAlong,
  namesUsed,
  oncePerPlace,
  relatedTo,
  subjects,
  usesOf,
  type ClassUse,
  type Subject,
} from "./subjects";

const CALLABLE_NAME = /func|fn|call|hook|handler|factory|method/i;

function isSurelyMethod(attribute: Attribute): boolean {
  return !attribute.opaque && isMethod(attribute);
}

/** An argument may be a function that is meant to replace the method, so this needs more signs. */
function storesData(
  assignment: Assignment,
  hidden: Definition,
  uses: readonly ClassUse[],
  user: ClassInfo,
): boolean {
  const { dataType, isParameter, conditional, method, text } = assignment;
  if (dataType === "None") {
    // `None` may only hold the place of a function that is stored later.
    return uses.every(({ use }) => use.assignments.every((other) => other.dataType));
  }
  if (dataType) return true;
  const isGetter = uses.some(
    ({ use }) =>
      use.readers.includes(hidden.attribute.name) && !use.callers.includes(hidden.attribute.name),
  );
  if (isGetter) return true;
  if (!isParameter || conditional || method !== "__init__" || CALLABLE_NAME.test(text))
    return false;
  const isCalledByUser = uses.some((one) => one.user === user && one.use.callers.length > 0);
  return !isCalledByUser && !hidden.attribute.abstract && !hidden.attribute.method?.isStub;
}

function isPlainObject({ facts }: Analysis, { source }: ClassInfo, { span }: Assignment): boolean {
  return facts.plainObjects.some(
    ({ file, line, column }) =>
      file === source?.file && line === span.line && column === span.column,
  );
}

/** A part is often named like some method of a large base that nobody calls, as `frame` is in a window. */
function isCalled(
  sources: Sources,
  order: readonly ClassInfo[],
  user: ClassInfo,
  name: string,
): boolean {
  const callsIt = (attribute: Attribute): boolean => callsOnSelf(attribute, name);
  const text = sources.get(user.source?.file ?? "")?.text ?? "";
  return text.includes(`.${name}(`) || order.some(({ attributes }) => attributes.some(callsIt));
}

function hiding(
  analysis: Analysis,
  sources: Sources,
  info: Subject,
  order: readonly ClassInfo[],
  name: string,
): Diagnostic[] {
  const hidden = findDefinition(analysis.classes, info.mro, name);
  if (!hidden || !isSurelyMethod(hidden.attribute) || isSpecial(name)) return [];
  if (!isSettled(analysis.classes, info, name)) return [];
  const uses = usesOf(analysis, order, name);
  const written = hidden.attribute.writtenName ?? name;
  for (const { user, use } of uses) {
    const assignment = use.assignments.find(
      (one) =>
        ((isPlainObject(analysis, user, one) && isCalled(sources, order, user, name)) ||
          storesData(one, hidden, uses, user)) &&
        canRun(order, user, one.method),
    );
    if (!assignment || !user.source) continue;
    return [
      {
        code: "method-hidden",
        severity: "warning",
        message:
          `${user.label}.${assignment.method} sets self.${written}, which hides the method ` +
          `${hidden.owner.label}.${written}: from then on, ${written}() on that ${info.label} ` +
          `instance tries to call the stored value.`,
        classId: info.id,
        attribute: name,
        related: relatedTo(info, [hidden.owner, "method is hidden"], [user, `sets ${written}`]),
        file: user.source.file,
        ...assignment.span,
      },
    ];
  }
  return [];
}

/** For each class, the names that it sets on `self` and that are a method's name anywhere. */
function suspectNames(analysis: Analysis): Map<ClassId, string[]> {
  const methods = new Set<string>();
  for (const { attributes } of analysis.classes.values()) {
    for (const attribute of attributes) if (isSurelyMethod(attribute)) methods.add(attribute.name);
  }
  return namesUsed(analysis, (use, name) => use.assignments.length > 0 && methods.has(name));
}

function hiddenIn(
  analysis: Analysis,
  sources: Sources,
  info: Subject,
  names: ReadonlySet<string>,
): Diagnostic[] {
  const { classes } = analysis;
  if (names.size === 0 || !hasPlainAccess(classes, info, "__setattr__", "__getattribute__"))
    return [];
  const order = lineage(classes, info);
  return [...names].flatMap((name) => hiding(analysis, sources, info, order, name));
}

/** Data stored on `self` under the name of a method. */
export function methodHidden(analysis: Analysis, sources: Sources): Diagnostic[] {
  const suspects = suspectNames(analysis);
  return oncePerPlace(
    subjects(analysis.classes).flatMap((info) =>
      hiddenIn(analysis, sources, info, namesAlong(info.mro, suspects)),
    ),
  );
}
