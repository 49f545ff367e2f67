import type { Analysis } from "../model/analysis";
import type { Attribute } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import { mangle } from "../model/names";
import { lineage, ownAttribute } from "../queries/lookup/owners";
import { isSettled } from "./proof/settled";
import { relatedTo, subjects, usesOf, type Subject } from "./subjects";

function failedOverride(analysis: Analysis, info: Subject, attribute: Attribute): Diagnostic[] {
  const { name, writtenName, span } = attribute;
  if (!writtenName || !span || attribute.kind === "annotation") return [];
  const order = lineage(analysis.classes, info);
  const isUsed = usesOf(analysis, order, name).some(
    ({ use }) => use.readers.length > 0 || use.readElsewhere,
  );
  if (isUsed) return [];
  for (const parent of order.slice(1)) {
    const theirs = mangle(parent.name, writtenName);
    const [parentUse] = usesOf(analysis, [parent], theirs);
    const [reader] = parentUse?.use.readers ?? [];
    if (theirs === name || ownAttribute(info, theirs)) continue;
    if (reader === undefined && !parentUse?.use.readElsewhere) continue;
    if (!isSettled(analysis.classes, info, theirs)) continue;
    const user = reader ? `${parent.label}.${reader}` : parent.label;
    return [
      {
        code: "private-not-overridden",
        severity: "warning",
        message:
          `${info.label}.${writtenName} overrides nothing: Python renames it to ${name}, and ` +
          `${user} goes on using ${theirs}. A name with one underscore can be overridden.`,
        classId: info.id,
        attribute: name,
        related: relatedTo(info, [parent, `uses its own ${writtenName}`]),
        file: info.source.file,
        ...span,
      },
    ];
  }
  return [];
}

/** A `__name` that its own class never uses, while an ancestor uses one of the same spelling. */
export function privateNotOverridden(analysis: Analysis): Diagnostic[] {
  return subjects(analysis.classes).flatMap((info) =>
    info.attributes
      .filter(({ writtenName }) => writtenName)
      .flatMap((attribute) => failedOverride(analysis, info, attribute)),
  );
}
