import { textWidth } from "../../cards/text";
import { BLOCKED, CELL, Grid } from "../family/grid";
import { searchRoute } from "../family/gridSearch";
import { boxBetween, consecutivePairs, inflated, type Box, type Point } from "../geometry";
import { entry, groupBy, type Layout, type Link, type RoutedLink } from "../graph";

const LINK_LABEL = { size: 13, height: 15, gap: 6 } as const;

const TOLL = { nearCard: 1, nearLine: 1, line: 6, mark: 14, label: 40 };
/** How far back from its end a line is searched for a place for its label, in cells. */
const LABEL_REACH = 60;
const CLEARANCE = 3.5;

function markLine(grid: Grid, box: Box): void {
  grid.raise(box, CELL / 2, TOLL.line);
  grid.raise(box, 1.5 * CELL, TOLL.nearLine);
}

function markEnd(grid: Grid, point: Point): void {
  grid.raise(boxBetween(point, point), 1.5 * CELL, TOLL.mark);
}

/** Points along the curve that `edgePath` draws between two points. */
function curveBetween(a: Point, b: Point): Point[] {
  const count = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / CELL) + 1;
  return Array.from({ length: count + 1 }, (_, index) => {
    const t = index / count;
    const [across, down] = [t * t * (3 - 2 * t), 1.5 * t * (1 - t) + t ** 3];
    return { x: a.x + (b.x - a.x) * across, y: a.y + (b.y - a.y) * down };
  });
}

function gridOf(layout: Layout): Grid {
  const grid = new Grid(layout);
  for (const box of layout.boxes.values()) {
    grid.raise(box, CLEARANCE, BLOCKED);
    grid.raise(box, 1.5 * CELL, TOLL.nearCard);
    // The top corners carry the orders' numbers.
    for (const x of [box.x, box.x + box.width]) markEnd(grid, { x, y: box.y });
  }
  for (const [a, b] of layout.edges.flatMap(({ points }) => consecutivePairs(points))) {
    for (const point of curveBetween(a, b)) markLine(grid, boxBetween(point, point));
  }
  return grid;
}

/** The freest place beside the line, and among those the nearest to its end. */
function placeLabel(grid: Grid, points: readonly Point[], text: string): Box {
  const { size, height, gap } = LINK_LABEL;
  const width = textWidth(text, size);
  let best = { box: { x: 0, y: 0, width, height }, cost: Infinity };
  let travelled = 0;
  for (const [a, b] of consecutivePairs(points.toReversed())) {
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    for (let along = 0; along <= length && travelled < LABEL_REACH; along += CELL, travelled++) {
      const x = a.x + Math.sign(b.x - a.x) * along;
      const y = a.y + Math.sign(b.y - a.y) * along;
      const places =
        a.x === b.x
          ? [x + gap, x - gap - width].map((left) => ({ x: left, y: y - height / 2 }))
          : [y - height - gap / 2, y + gap / 2].map((top) => ({ x: x - width / 2, y: top }));
      for (const place of places) {
        const box = { ...place, width, height };
        // The first stretch belongs to the arrowhead.
        const cost = grid.tollIn(inflated(box, 2)) + Math.abs(travelled - 3) / 2;
        if (cost < best.cost) best = { box, cost };
      }
    }
  }
  return best.box;
}

/** Routes links around the cards in straight lines, each keeping off those before it. */
export function routeLinks(layout: Layout, links: readonly Link[]): RoutedLink[] {
  if (links.length === 0) return [];
  const grid = gridOf(layout);
  // The instances of one class may share a line, as it means the same for all of them.
  const bundles = groupBy(links, (link) => (link.kind === "instance" ? link.to : link));
  return [...bundles.values()].flatMap((bundle) => {
    const routed = bundle.map((link): RoutedLink => {
      const points = searchRoute(
        grid,
        entry(layout.boxes, link.from),
        entry(layout.boxes, link.to),
      );
      return { ...link, points, labelBox: null };
    });
    for (const link of routed) {
      const segments = consecutivePairs(link.points).map(([a, b]) => boxBetween(a, b));
      for (const segment of segments) grid.raise(segment, 0, TOLL.line);
      if (link.label && segments.length > 0) {
        link.labelBox = placeLabel(grid, link.points, link.label);
        grid.raise(link.labelBox, CELL / 2, TOLL.label);
      }
      for (const segment of segments) markLine(grid, segment);
      for (const end of [link.points[0], link.points.at(-1)]) if (end) markEnd(grid, end);
    }
    return routed;
  });
}
