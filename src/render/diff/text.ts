import { groupedBy } from "../../core/model/append";
import { locationOf } from "../../core/model/classes";
import { withCommas } from "../../core/model/counts";
import type { Cause } from "../../core/queries/diff/types";
import type { Comparison } from "../../core/queries/diff/versions";
import { columns, doubtLines, indent, printBlocks } from "../text/terminal";
import { classesOfCause } from "./json";
import { chiefDoubts, HEADINGS, summaryOf } from "./summary";

const MOST_CLASSES = 5;

function causeLines(comparison: Comparison, cause: Cause): string[] {
  const classes = classesOfCause(comparison, cause);
  // These sentences say nothing but which classes they are about.
  const isList = cause.kind === "added" || cause.kind === "removed";
  const shown =
    isList || classes.length <= MOST_CLASSES + 1 ? classes : classes.slice(0, MOST_CLASSES);
  const rest = classes.length - shown.length;
  const details = [
    ...columns(shown.map((info) => [info.qualname, locationOf(info) ?? ""])),
    ...(rest > 0 ? [`and ${withCommas(rest)} more`] : []),
    ...doubtLines(chiefDoubts(cause)),
  ];
  return [cause.sentence, ...indent(details)];
}

export function textDiff(comparison: Comparison): string {
  const sections = [...groupedBy(comparison.causes, ({ kind }) => kind)].map(([kind, causes]) => [
    HEADINGS[kind],
    ...indent(causes.flatMap((cause) => causeLines(comparison, cause))),
  ]);
  return printBlocks([...sections, [summaryOf(comparison)]]);
}
