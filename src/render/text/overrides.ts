import { locationOf, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { labelsAmong } from "../../core/queries/find/namesakes";
import { effectWords, overridesBelow } from "../../core/queries/overrides/below";
import { caveatsOf, summaryOf } from "../../core/queries/overrides/wording";
import { columns, doubtLines, indent, printBlocks } from "./terminal";

/** Each class below `base` that defines the name, and whether it extends or replaces. */
export function overridesReport(classes: ClassMap, base: ClassInfo, name: string): string {
  const below = overridesBelow(classes, base, name);
  const { overrides } = below;
  const labels = labelsAmong(
    classes,
    overrides.map(({ subclass }) => subclass.id),
  );
  const rows = columns(
    overrides.map((one) => [
      labels.get(one.subclass.id) ?? one.subclass.label,
      effectWords(one),
      locationOf(one.owner, one.attribute) ?? `in ${one.owner.module}`,
      one.attribute.value ? `= ${one.attribute.value}` : "",
    ]),
  );
  const lines = rows.flatMap((row, index) => [
    row,
    ...indent(doubtLines(overrides[index]?.doubts ?? [])),
  ]);
  return printBlocks([[summaryOf(base, name, below), ...indent(lines), ...caveatsOf(name, below)]]);
}
