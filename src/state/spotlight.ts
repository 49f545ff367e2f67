import { create } from "zustand";
import type { ClassId } from "../model/classes";

export type SpotlightTone = "active" | "done" | "blocked" | "quiet";

/** An explanation that is drawn on the graph in place of the two orders. */
export interface Spotlight {
  marks: { id: ClassId; tone: SpotlightTone; label: string }[];
  arrows: { from: ClassId; to: ClassId; dashed?: boolean }[];
}

export const useSpotlight = create<{ spotlight: Spotlight | null }>(() => ({ spotlight: null }));

/** Shows it until another is shown or the returned function is called, as an effect's clean-up is. */
export function showSpotlight(spotlight: Spotlight): () => void {
  useSpotlight.setState({ spotlight });
  return () => {
    if (useSpotlight.getState().spotlight === spotlight) useSpotlight.setState({ spotlight: null });
  };
}
