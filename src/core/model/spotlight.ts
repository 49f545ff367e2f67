import type { ClassId } from "./classes";

/** A card with several marks takes the first of these that it has. */
const TONES = ["blocked", "active", "done", "quiet"] as const;

export type SpotlightTone = (typeof TONES)[number];

export interface SpotlightMark {
  id: ClassId;
  tone: SpotlightTone;
  label: string;
}

/** An explanation that is drawn on the graph in place of the two orders. */
export interface Spotlight {
  marks: SpotlightMark[];
  arrows: { from: ClassId; to: ClassId; dashed?: boolean }[];
  /** A card to bring into view. */
  focus?: ClassId;
  /** For the legend: what is being explained, and what each kind of arrow means. */
  legend?: { title: string; solid?: string; dashed?: string };
}

/** One mark for each card. */
export function mergedMarks({ marks }: Spotlight): SpotlightMark[] {
  return [...new Set(marks.map(({ id }) => id))].map((id) => {
    const own = marks.filter((mark) => mark.id === id);
    return {
      id,
      tone: TONES.find((tone) => own.some((mark) => mark.tone === tone)) ?? "quiet",
      label: [...new Set(own.map(({ label }) => label))].filter(Boolean).join(" · "),
    };
  });
}
