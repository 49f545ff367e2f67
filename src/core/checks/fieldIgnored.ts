import type { Analysis } from "../model/analysis";
import { classOf } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import type { IgnoredField } from "../model/fields";
import { lineage, ownAttribute } from "../queries/lookup/owners";
import { oncePerPlace, relatedTo, subjects, usesOf, type Subject } from "./subjects";

function warningOn(analysis: Analysis, info: Subject, field: IgnoredField): Diagnostic[] {
  const { name, reason, remedy } = field;
  const owner = classOf(analysis.classes, field.owner);
  const span = ownAttribute(owner, name)?.span;
  if (!owner.source || !span) return [];
  // A method may put the field to use by hand, as in `self.fields["note"] = self.note`.
  const order = lineage(analysis.classes, info);
  const isUsedByHand =
    usesOf(analysis, order, "fields").length > 0 &&
    usesOf(analysis, order, name).some(({ use }) => use.readers.length > 0 || use.readElsewhere);
  if (isUsedByHand) return [];
  return [
    {
      code: "field-ignored",
      severity: "warning",
      message:
        `${owner.label}.${name} is not a field of ${info.label}: ` +
        `${info.fields?.library} ignores it, as ${reason}. ${remedy}`,
      classId: info.id,
      attribute: name,
      related: relatedTo(info, [owner, `${name} is ignored`]),
      file: owner.source.file,
      ...span,
    },
  ];
}

/** What is written as a field, and dropped by the library without a word. */
export function fieldIgnored(analysis: Analysis): Diagnostic[] {
  return oncePerPlace(
    subjects(analysis.classes).flatMap((info) =>
      (info.fields?.ignored ?? []).flatMap((field) => warningOn(analysis, info, field)),
    ),
  );
}
