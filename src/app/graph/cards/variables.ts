import type { CSSProperties } from "react";
import { CARD, COMPACT_CARD, type CardMetrics } from "../../../render/cards/metrics";

function variables(prefix: string, metrics: CardMetrics): [string, string][] {
  return Object.entries(metrics).map(([name, pixels]) => [`--${prefix}-${name}`, `${pixels}px`]);
}

/** The style sheets take the cards' measurements from the layout, as `--card-rowHeight` and so on. */
export const CARD_VARIABLES: CSSProperties = Object.fromEntries([
  ...variables("card", CARD),
  ...variables("compact", COMPACT_CARD),
]);
