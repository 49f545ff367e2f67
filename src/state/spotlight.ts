import { create } from "zustand";
import type { ClassId } from "../model/classes";

export type SpotlightTone = "active" | "done" | "blocked" | "quiet";

/** An explanation that is drawn on the graph in place of the two orders. */
export interface Spotlight {
  marks: { id: ClassId; tone: SpotlightTone; label: string }[];
  arrows: { from: ClassId; to: ClassId; dashed?: boolean }[];
  /** For the legend: what is being explained, and what each kind of arrow means. */
  legend?: { title: string; solid?: string; dashed?: string };
}

export const useSpotlight = create<{ spotlight: Spotlight | null }>(() => ({ spotlight: null }));

let shown: Spotlight[] = [];

/** Shows it over any other until the returned function is called, as an effect's clean-up is. */
export function showSpotlight(spotlight: Spotlight): () => void {
  shown.push(spotlight);
  useSpotlight.setState({ spotlight });
  return () => {
    shown = shown.filter((other) => other !== spotlight);
    useSpotlight.setState({ spotlight: shown.at(-1) ?? null });
  };
}
