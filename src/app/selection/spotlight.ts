import { create } from "zustand";
import type { Spotlight } from "../../core/model/spotlight";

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
