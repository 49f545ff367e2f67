import { classOf, type ClassMap } from "../../model/classes";
import type { LookupTrace, ResultKind } from "./types";

/** The results that come from one definition in a class. */
const FROM_A_CLASS = new Set<ResultKind>([
  "bound-method",
  "class-bound-method",
  "unbound-method",
  "function",
  "property-value",
  "descriptor-value",
  "descriptor-itself",
  "slot-value",
  "value",
]);

/** Whose definition is found, in plain words. Null if that alone would mislead. */
export function headlineOf(
  classes: ClassMap,
  { classId, name, result, doubts }: LookupTrace,
): string | null {
  const { kind, definition, otherwise } = result;
  if (!definition || otherwise || !FROM_A_CLASS.has(kind)) return null;
  const { label, mro } = classOf(classes, classId);
  const { owner, attribute } = definition;
  if (!mro?.includes(owner.id) || attribute.name !== name) return null;
  const isSure = doubts.length === 0;
  const made = attribute.generatedBy ? `, made by ${attribute.generatedBy}` : "";
  if (owner.id === classId)
    return `${label} ${isSure ? "has" : "may have"} its own ${name}${made}.`;
  return `${label} ${isSure ? "gets" : "may get"} ${name} from ${owner.label}.`;
}
