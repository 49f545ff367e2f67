import { groupedBy } from "../../core/model/append";
import type { ClassInfo } from "../../core/model/classes";
import { withCommas } from "../../core/model/counts";
import { describeDoubt, type Doubt } from "../../core/model/doubts";
import { withRemedy } from "../../core/model/doubts/remedies";
import { columns, indent } from "./terminal";

const MOST_CAUSES = 5;

/** All the names from one missing package have one cause, and so have all computed bases. */
function causeOf(doubt: Doubt): string {
  if (doubt.kind === "unknown-base" && doubt.reason.kind === "computed")
    return withRemedy("A base is computed as the code runs.", doubt);
  if (doubt.kind !== "unknown-base" || doubt.reason.kind !== "module-not-found")
    return withRemedy(describeDoubt(doubt), doubt);
  const [module = ""] = doubt.reason.module.split(".");
  return withRemedy(`${module} was not found.`, { ...doubt, reason: { ...doubt.reason, module } });
}

/** How many orders are not certain, and the causes that reach the most classes. */
export function uncertaintyLines(classes: readonly ClassInfo[]): string[] {
  const unsure = classes.filter(({ doubts }) => doubts.length > 0);
  const of = `${withCommas(classes.length)} ${classes.length === 1 ? "class" : "classes"}`;

  const all = unsure.flatMap(({ doubts }) => [...new Set(doubts.map(causeOf))]);
  const causes = [...groupedBy(all, (cause) => cause)].sort(([, a], [, b]) => b.length - a.length);
  const rows = causes
    .slice(0, MOST_CAUSES)
    .map(([cause, each]) => [withCommas(each.length), cause]);
  if (causes.length > MOST_CAUSES) rows.push(["", `Other causes: ${causes.length - MOST_CAUSES}.`]);
  return [
    `Uncertain orders: ${withCommas(unsure.length)} of ${of}. By cause:`,
    ...indent(columns(rows)),
  ];
}
