import type { Attribute, PatchNote } from "../../core/model/classes";
import type { AttributeEntry } from "../../core/queries/attributes/groups";

/** What follows the name. */
export function details({ signature = "", annotation, value }: Attribute): string {
  return `${signature}${annotation ? `: ${annotation}` : ""}${value ? ` = ${value}` : ""}`;
}

export function patchNote({ module, place, isCertain }: PatchNote): string {
  return `${isCertain ? "set" : "may be set"} ${place ? `at ${place.file}:${place.line}` : `by ${module}`}`;
}

export function notesOn({
  attribute,
  overrides,
  overriddenBy,
  isNeverSet,
}: AttributeEntry): string[] {
  return [
    overriddenBy && `overridden by ${overriddenBy.label}`,
    overrides && `overrides ${overrides.label}`,
    isNeverSet && "never set for this class",
    attribute.writtenName && `written as ${attribute.writtenName}`,
    attribute.generatedBy && `made by ${attribute.generatedBy}`,
    attribute.removedBy && `taken out by ${attribute.removedBy}`,
    attribute.patch && patchNote(attribute.patch),
    attribute.uncertain && "may not exist",
  ].filter((note) => typeof note === "string");
}
