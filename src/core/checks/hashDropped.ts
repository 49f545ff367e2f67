import type { Analysis } from "../model/analysis";
import { classOf, OBJECT_ID, type ClassMap } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import type { Operation } from "../model/facts";
import { findDefinition, ownAttribute, type Definition } from "../queries/lookup/owners";
import { keepHash } from "./hashFix";
import { notedIfExpected } from "./proof/expectedFailures";
import { mayBePatchedAt } from "./proof/localPatches";
import { isSettled, isSure } from "./proof/settled";
import type { Sources } from "./sourceLines";
import { isSubject, oncePerPlace, relatedTo, subjects, type Subject } from "./subjects";

/** The class in the MRO whose `__eq__` made Python set `__hash__` to `None`. */
function dropper(classes: ClassMap, info: Subject): Subject | null {
  const found = findDefinition(classes, info.mro, "__hash__");
  if (!found || !isSubject(found.owner)) return null;
  const { generatedBy, value } = found.attribute;
  const isDropped = generatedBy && value === "None" && isSettled(classes, info, "__hash__");
  return isDropped ? found.owner : null;
}

/** The `__hash__` that `info` would have had, unless that is only the one of `object`. */
function lostHash(classes: ClassMap, info: Subject, culprit: Subject): Definition | null {
  const lost = findDefinition(
    classes,
    info.mro.slice(info.mro.indexOf(culprit.id) + 1),
    "__hash__",
  );
  const isHash = lost && lost.owner.id !== OBJECT_ID && lost.attribute.value !== "None";
  return isHash && isSure(lost) ? lost : null;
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
  return `${by ? `${by} gives ${culprit.label}` : `${culprit.label} defines`} __eq__ without __hash__`;
}

function inheritedLoss(classes: ClassMap, sources: Sources, info: Subject): Diagnostic[] {
  const culprit = dropper(classes, info);
  const lost = culprit && lostHash(classes, info, culprit);
  if (!culprit || !lost) return [];
  const hasBoth = (id: string): boolean =>
    [culprit, lost.owner].every((one) => classOf(classes, id).mro?.includes(one.id));
  if (info.bases.some(hasBoth)) return [];
  const message =
    `${info.label} instances cannot be set members or dict keys: ${cause(culprit)}, ` +
    `which switches off ${lost.owner.label}.__hash__.`;
  const related = relatedTo(info, [culprit, "drops the hash"], [lost.owner, "hash is lost"]);
  const fixes = keepHash(classes, sources, info, lost);
  return [{ ...warning(info, message), related, fixes, cause: `hash-dropped ${culprit.id}` }];
}

function failedHashing(
  classes: ClassMap,
  sources: Sources,
  { classId, methods, place }: Operation,
): Diagnostic[] {
  const info = classOf(classes, classId);
  const culprit = methods.includes("__hash__") && isSubject(info) && dropper(classes, info);
  if (!culprit || mayBePatchedAt(classes, sources, info, place)) return [];
  const where =
    place.file === culprit.source.file ? `line ${place.line}` : `${place.file}:${place.line}`;
  const message = `Hashing a ${info.label} instance at ${where} raises TypeError: ${cause(culprit)}.`;
  const related = relatedTo(culprit, [info, "is hashed"]);
  return [
    notedIfExpected(
      sources,
      { ...warning(culprit, message), related, cause: `hash-dropped ${culprit.id}` },
      "TypeError",
      [place],
    ),
  ];
}

/** Many classes have `__eq__` and need no hash, so there must be a sign that this one does. */
export function hashDropped({ classes, facts }: Analysis, sources: Sources): Diagnostic[] {
  return oncePerPlace([
    ...subjects(classes).flatMap((info) => inheritedLoss(classes, sources, info)),
    ...facts.operations.flatMap((operation) => failedHashing(classes, sources, operation)),
  ]);
}
