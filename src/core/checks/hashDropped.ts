import type { Analysis } from "../model/analysis";
import { classOf, OBJECT_ID, type ClassMap } from "../model/classes";
import type { Diagnostic, Fix } from "../model/diagnostics";
import type { Operation } from "../model/facts";
import {
  findDefinition,
  hasHiddenMethods,
  ownAttribute,
  type Definition,
} from "../queries/lookup/owners";
import { insertAbove, linesOf, type Sources } from "./sourceLines";
import { isSubject, oncePerPlace, relatedTo, subjects, type Subject } from "./subjects";

/** The class in the MRO whose `__eq__` made Python set `__hash__` to `None`. */
function dropper(classes: ClassMap, info: Subject): Subject | null {
  const found = findDefinition(classes, info.mro, "__hash__");
  if (!found || !isSubject(found.owner) || hasHiddenMethods(classes, info)) return null;
  const { generatedBy, value, uncertain } = found.attribute;
  return generatedBy && value === "None" && !uncertain ? found.owner : null;
}

/** The `__hash__` that `info` would have had, unless that is only the one of `object`. */
function lostHash(classes: ClassMap, info: Subject, culprit: Subject): Definition | null {
  const lost = findDefinition(
    classes,
    info.mro.slice(info.mro.indexOf(culprit.id) + 1),
    "__hash__",
  );
  return lost && lost.owner.id !== OBJECT_ID && lost.attribute.value !== "None" ? lost : null;
}

function keepHash(sources: Sources, info: Subject, lost: Definition): Fix[] {
  const { file, writtenBases } = info.source;
  const line = ownAttribute(info, "__eq__")?.span?.line ?? 0;
  // Only a written base is sure to be in scope under its name.
  const base = writtenBases.find(({ ids }) => ids.includes(lost.owner.id));
  const isPlain =
    /^\s+def __eq__/.test(linesOf(sources, file, line)) &&
    !/^\s*[@)]/.test(linesOf(sources, file, line - 1));
  if (!base || !isPlain || lost.attribute.abstract) return [];
  const text = `__hash__ = ${base.text}.__hash__`;
  return [{ title: `Add "${text}"`, edits: [insertAbove(sources, file, line, text)] }];
}

function warning(info: Subject, message: string): Diagnostic {
  const span = ownAttribute(info, "__eq__")?.span ?? info.source.nameSpan;
  const { file } = info.source;
  return {
    code: "hash-dropped",
    severity: "warning",
    message,
    classId: info.id,
    attribute: "__hash__",
    file,
    ...span,
  };
}

function cause(culprit: Subject): string {
  const by = ownAttribute(culprit, "__eq__")?.generatedBy;
  return `${by ? `${by} gives ${culprit.name}` : `${culprit.name} defines`} __eq__ without __hash__`;
}

function inheritedLoss(classes: ClassMap, sources: Sources, info: Subject): Diagnostic[] {
  const culprit = dropper(classes, info);
  const lost = culprit && lostHash(classes, info, culprit);
  if (!culprit || !lost) return [];
  const hasBoth = (id: string): boolean =>
    [culprit, lost.owner].every((one) => classOf(classes, id).mro?.includes(one.id));
  if (info.bases.some(hasBoth)) return [];
  const message =
    `${info.name} instances cannot be set members or dict keys: ${cause(culprit)}, ` +
    `which switches off ${lost.owner.name}.__hash__.`;
  const related = relatedTo(info, [culprit, "drops the hash"], [lost.owner, "hash is lost"]);
  return [{ ...warning(info, message), related, fixes: keepHash(sources, info, lost) }];
}

function failedHashing(classes: ClassMap, { classId, methods, place }: Operation): Diagnostic[] {
  const info = classOf(classes, classId);
  const culprit = methods.includes("__hash__") && isSubject(info) && dropper(classes, info);
  if (!culprit) return [];
  const where =
    place.file === culprit.source.file ? `line ${place.line}` : `${place.file}:${place.line}`;
  const message = `Hashing a ${info.name} instance at ${where} raises TypeError: ${cause(culprit)}.`;
  return [{ ...warning(culprit, message), related: relatedTo(culprit, [info, "is hashed"]) }];
}

/** Many classes have `__eq__` and need no hash, so there must be a sign that this one does. */
export function hashDropped({ classes, facts }: Analysis, sources: Sources): Diagnostic[] {
  return oncePerPlace([
    ...subjects(classes).flatMap((info) => inheritedLoss(classes, sources, info)),
    ...facts.operations.flatMap((operation) => failedHashing(classes, operation)),
  ]);
}
