import type { ClassId } from "../../core/model/classes";
import type { Spotlight, SpotlightMark } from "../../core/model/spotlight";
import type { Cause, CauseKind } from "../../core/queries/diff/types";

const MARKS: Record<CauseKind, [SpotlightMark["tone"], (name: string) => string]> = {
  fails: ["blocked", () => "now fails"],
  stops: ["blocked", (name) => `${name} cut short`],
  lost: ["blocked", (name) => `loses ${name}`],
  removed: ["blocked", () => "gone"],
  moved: ["active", (name) => `another ${name}`],
  starts: ["active", (name) => `${name} runs more`],
  chain: ["active", (name) => `${name} reordered`],
  value: ["active", (name) => `${name} changed`],
  order: ["active", () => "another order"],
  mended: ["done", () => "no longer fails"],
  gained: ["done", (name) => `gains ${name}`],
  added: ["done", () => "new"],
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
    const [name = "", ...more] = cause.attributes;
    const label =
      word(more.length > 0 ? `${name} +${more.length}` : name) + (cause.certain ? "" : "?");
    for (const id of shownClasses(cause, isOtherLater))
      if (!marks.has(id)) marks.set(id, { id, tone, label });
  }
  if (marks.size === 0) return null;
  return { marks: [...marks.values()], arrows: [], legend: { title: "What changes" } };
}
