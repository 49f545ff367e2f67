import { mergedMarks, type Spotlight } from "../../core/model/spotlight";
import { textWidth } from "../cards/text";
import { inflated, overlaps, type Box, type Point } from "./geometry";
import type { Layout, LinkKind, RoutedEdge, RoutedLink } from "./graph";
import { roundedPath } from "./routes/paths";

// What the graph on screen and the exported picture both draw. Each arrowhead is SVG path data,
// pointing right with its tip at the origin.

export const BASE_ARROW = "M-1 0L-11 5.5V-5.5Z";
export const METACLASS_ARROW = "M0 0L-7 5L-14 0L-7 -5Z";
export const HOP_ARROW = "M1 0L-8 4.5V-4.5Z";
export const OPEN_ARROW = "M-8 -4.5L-1 0L-8 4.5";

export const LINK_ENDS: Record<LinkKind, { start?: string; end?: string }> = {
  has: { start: "M0 0L-6.5 4.5L-13 0L-6.5 -4.5Z", end: OPEN_ARROW },
  delegates: { end: `${OPEN_ARROW}M-14 -4.5L-7 0L-14 4.5` },
  virtual: { end: BASE_ARROW },
  instance: { start: OPEN_ARROW },
  holds: { start: "M0 0a3 3 0 1 0 -6 0a3 3 0 1 0 6 0Z", end: OPEN_ARROW },
};

/** In the legend's order. */
export const LINK_NAMES: [LinkKind, string][] = [
  ["virtual", "Registered"],
  ["has", "Has"],
  ["delegates", "Delegates"],
  ["instance", "Instance of"],
  ["holds", "Holds"],
];

export type OrderKind = "depthFirst" | "c3";

export const ORDER_NAMES: Record<OrderKind, string> = { depthFirst: "Depth-first", c3: "C3" };

const LABEL_RISE = 11;

export function linkPath({ kind, points }: Pick<RoutedLink, "kind" | "points">): string {
  // Drawn from the class, so that the dots of lines that share a stretch fall together.
  return roundedPath(kind === "instance" ? points.toReversed() : points);
}

/** Where the base's position is written, if the edge has one. */
export function edgeLabelCentre({ label, points: [start] }: RoutedEdge): Point | null {
  return label && start ? { x: start.x, y: start.y - LABEL_RISE } : null;
}

/** An explanation's words on a card, at its top left corner. */
export const MARK_LABEL = { left: -8, top: -14, height: 18, size: 13, padding: 7 };
const NUMBER_REACH = 6;

export function markLabelBox(label: string, card: Box): Box {
  const { left, top, height, size, padding } = MARK_LABEL;
  return { x: card.x + left, y: card.y + top, width: textWidth(label, size) + 2 * padding, height };
}

/** The edges whose numbers are drawn. A card's numbers all give way to a label that would cover one. */
export function numberedEdges(
  { edges, boxes }: Layout,
  spotlight?: Spotlight | null,
): RoutedEdge[] {
  const labels = (spotlight ? mergedMarks(spotlight) : []).flatMap(({ id, label }) => {
    const card = boxes.get(id);
    return card && label ? [inflated(markLabelBox(label, card), NUMBER_REACH)] : [];
  });
  const isCovered = (edge: RoutedEdge): boolean => {
    const centre = edgeLabelCentre(edge);
    return (
      centre !== null && labels.some((box) => overlaps({ ...centre, width: 0, height: 0 }, box))
    );
  };
  const covered = new Set(edges.filter(isCovered).map(({ from }) => from));
  return edges.filter(({ label, from }) => label && !covered.has(from));
}

/** Depth-first is numbered on each card's left corner and C3 on its right, as in the panel. */
export function badgeCorner(kind: OrderKind, { x, y, width }: Box): Point {
  return { x: kind === "c3" ? x + width : x, y };
}
