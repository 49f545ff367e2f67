import { textWidth } from "../cards/text";
import type { DrawnOrder } from "../figure/drawnOrders";
import { PALETTE } from "../figure/palette";
import { inflated, type Point } from "../layout/geometry";
import type { Layout } from "../layout/graph";
import { badgeCorner, HOP_ARROW, type OrderKind } from "../layout/marks";
import { element, rect, text } from "./elements";
import { marker } from "./lines";

const BADGE = { height: 22, size: 13, padding: 3, rise: 1, gap: 2 };

/** C3 is a solid line with round badges; depth-first is dotted with square ones. */
export const ORDER_STYLES: Record<OrderKind, { radius: number; weight: number; dashes?: string }> =
  {
    c3: { radius: 11, weight: 2 },
    depthFirst: { radius: 4, weight: 2.6, dashes: "0.1 5.5" },
  };

export function hopMarker({ kind }: DrawnOrder): string {
  return marker(`${kind}-end`, { d: HOP_ARROW, fill: PALETTE[kind] });
}

export function hopLine(kind: OrderKind, d: string, arrow?: OrderKind | "base"): string {
  return element("path", {
    d,
    fill: "none",
    stroke: PALETTE[kind],
    "stroke-width": ORDER_STYLES[kind].weight,
    "stroke-dasharray": ORDER_STYLES[kind].dashes,
    "stroke-linecap": "round",
    "marker-end": arrow && `url(#${arrow}-end)`,
  });
}

export function orderPath({ kind, hops }: DrawnOrder): string[] {
  return hops.map(({ path, alongEdge }) => hopLine(kind, path, alongEdge ? "base" : kind));
}

function badge(kind: OrderKind, number: string, corner: Point, isCertain: boolean): string {
  const { height, size, padding, rise, gap } = BADGE;
  const centre = { x: corner.x, y: corner.y - rise };
  const width = Math.max(height, textWidth(number, size) + 2 * padding);
  const box = { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
  const [colour, rx] = [PALETTE[kind], ORDER_STYLES[kind].radius];
  const doubtful = { fill: PALETTE[`${kind}Soft`], stroke: colour, "stroke-dasharray": "3 2" };
  return element(
    "g",
    { class: `badge ${kind}` },
    rect(inflated(box, gap), { rx: rx + gap, fill: PALETTE.surface }),
    rect(box, { rx, ...(isCertain ? { fill: colour } : doubtful) }),
    text(number, centre, {
      "font-size": size,
      "font-weight": 600,
      "text-anchor": "middle",
      fill: isCertain ? PALETTE.surface : colour,
    }),
  );
}

export function orderBadges(
  { kind, reached }: DrawnOrder,
  layout: Layout,
  certain: boolean,
): string[] {
  return reached.flatMap((id, position) => {
    const box = layout.boxes.get(id);
    if (!box) return [];
    return badge(kind, String(position + 1), badgeCorner(kind, box), certain || position === 0);
  });
}
