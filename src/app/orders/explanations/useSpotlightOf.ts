import { useEffect } from "react";
import type { Spotlight } from "../../../core/model/spotlight";
import { showSpotlight } from "../../selection/spotlight";

/** Draws it on the graph while the component is shown. It is compared by value. */
export function useSpotlightOf(spotlight: Spotlight | null): void {
  const json = spotlight && JSON.stringify(spotlight);
  useEffect(() => (json ? showSpotlight(JSON.parse(json) as Spotlight) : undefined), [json]);
}
