import { classCount, countOf } from "../../core/model/counts";
import type { Cause, CauseKind } from "../../core/queries/diff/types";
import type { Comparison } from "../../core/queries/diff/versions";

const MOST_DOUBTS = 2;

export const HEADINGS: Record<CauseKind, string> = {
  fails: "Classes that now fail",
  stops: "Methods that no longer run",
  lost: "Names that are gone",
  removed: "Classes that are gone",
  moved: "Names with another owner",
  starts: "Methods that now run",
  chain: "Calls in another order",
  value: "Values and signatures",
  order: "Orders",
  mended: "Classes that no longer fail",
  gained: "New names",
  added: "New classes",
};

export function summaryOf({ changes, causes }: Comparison): string {
  if (changes.length === 0) return "No order, owner, chain or value differs.";
  const classes = new Set(changes.map(({ classId }) => classId));
  return `${countOf(causes.length, "change")} in ${classCount(classes.size)}.`;
}

/** A cause in many classes may have a doubt for each. The JSON has them all. */
export function chiefDoubts({ doubts }: Cause): Cause["doubts"] {
  return doubts.slice(0, MOST_DOUBTS);
}
