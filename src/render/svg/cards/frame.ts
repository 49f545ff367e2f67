import { CARD } from "../../cards/metrics";
import type { Look } from "../../figure/looks";
import { PALETTE } from "../../figure/palette";
import { inflated, type Box } from "../../layout/geometry";
import { element, rect } from "../elements";

export const CARD_RADIUS = 8;

/** A header's colour, with the card's round corners at its top. */
function headerTint({ x, y, width, height }: Box, headerHeight: number, fill: string): string {
  const top = rect({ x, y, width, height: headerHeight }, { rx: CARD_RADIUS, fill });
  if (headerHeight >= height) return top;
  const bottom = { x, y: y + headerHeight - CARD_RADIUS, width, height: CARD_RADIUS };
  return top + rect(bottom, { fill });
}

export interface FrameOptions {
  radius?: number;
  headerHeight?: number;
  isSelected?: boolean;
}

/** A card's background and outline, which lies just outside its box. */
export function frame(box: Box, look: Look, options: FrameOptions = {}): string {
  const { radius = CARD_RADIUS, headerHeight = CARD.headerHeight, isSelected } = options;
  const weight = isSelected ? 2 : look.dashed ? 1.5 : 1;
  const outline = rect(inflated(box, weight / 2), {
    rx: radius + weight / 2,
    fill: look.fill,
    stroke: look.outline,
    "stroke-width": weight,
    "stroke-dasharray": look.dashed && "5 3",
  });
  return outline + (look.tint ? headerTint(box, headerHeight, look.tint) : "");
}

/** The line between two sections of a card. */
export function divider({ x, width }: Box, y: number): string {
  return element("path", { d: `M${x} ${y + 0.5}h${width}`, stroke: PALETTE.border });
}
