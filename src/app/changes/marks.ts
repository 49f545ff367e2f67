import type { ClassId } from "../../core/model/classes";
import type { Spotlight, SpotlightMark } from "../../core/model/spotlight";
import type { Cause, CauseKind } from "../../core/queries/diff/types";

/** One word each, as a longer mark would cover the next card. */
const MARKS: Record<CauseKind, [SpotlightMark["tone"], string]> = {
  fails: ["blocked", "fails"],
  stops: ["blocked", "skips"],
  lost: ["blocked", "loses"],
  removed: ["blocked", "gone"],
  moved: ["active", "owner"],
  starts: ["active", "chain"],
  chain: ["active", "chain"],
  value: ["active", "value"],
  order: ["active", "order"],
  mended: ["done", "works"],
  gained: ["done", "gains"],
  added: ["done", "new"],
};

/** Those of a cause's classes that the code on screen has, by their ids there. */
export function shownClasses({ changes }: Cause, isOtherLater: boolean): ClassId[] {
  const ids = changes.flatMap(({ kind, classId, formerId }) =>
    isOtherLater ? (formerId ?? []) : kind === "removed" ? [] : classId,
  );
  return [...new Set(ids)];
}

/** Each card has room for one mark, so it gets that of its first cause. */
export function changeMarks(causes: readonly Cause[], isOtherLater: boolean): Spotlight | null {
  const marks = new Map<ClassId, SpotlightMark>();
  for (const cause of causes) {
    const [tone, word] = MARKS[cause.kind];
    const label = cause.certain ? word : `${word}?`;
    for (const id of shownClasses(cause, isOtherLater))
      if (!marks.has(id)) marks.set(id, { id, tone, label });
  }
  if (marks.size === 0) return null;
  return { marks: [...marks.values()], arrows: [], legend: { title: "What changes" } };
}
