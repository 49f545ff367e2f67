import {
  boundsOf,
  boxBetween,
  consecutivePairs,
  inflated,
  overlaps,
  type Box,
  type Point,
} from "./geometry";
import type { Layout } from "./graph";

/** The way from one class of an order to the next. Its right angles set it apart from an edge. */
export interface Hop {
  /** The position in the order of the class that it leads to, from 0. */
  position: number;
  points: Point[];
}

/** Each order keeps its own distances from the cards, so that two can run side by side. */
interface Lane {
  beside: number;
  above: number;
  fromTop: number;
  fromCorner: number;
}

/** A point on a card's border, and the point straight out from it at which a route may turn. */
type Port = [border: Point, turn: Point];

/** What a route should keep off, and the cost in pixels of detour for each time it does not. */
interface Hazard {
  box: Box;
  cost: number;
}

const INNER: Lane = { beside: 16, above: 26, fromTop: 17, fromCorner: 33 };
const OUTER: Lane = { beside: 24, above: 35, fromTop: 28, fromCorner: 22 };
const COST = { bend: 40, edge: 45, crossing: 60, sharing: 600, card: 100_000 };
const CLEARANCE = 3;
const SEARCH_MARGIN = 80;
const MOST_CHANNELS = 12;

function portsOf({ x, y, width, height }: Box, lane: Lane): Port[] {
  const port = (px: number, py: number, dx: number, dy: number): Port => [
    { x: px, y: py },
    { x: px + dx, y: py + dy },
  ];
  const sideY = y + lane.fromTop;
  return [
    port(x, sideY, -lane.beside, 0),
    port(x + width, sideY, lane.beside, 0),
    ...[x + lane.fromCorner, x + width - lane.fromCorner].flatMap((portX) => [
      port(portX, y, 0, -lane.above),
      port(portX, y + height, 0, lane.beside),
    ]),
  ];
}

/** Drops the points at which a route does not turn. */
function corners(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    const inLine = (axis: "x" | "y"): boolean =>
      before?.[axis] === point[axis] && last?.[axis] === point[axis];
    if (inLine("x") || inLine("y")) kept.pop();
    kept.push(point);
  }
  return kept;
}

function* candidates(from: Box, to: Box, lane: Lane, channels: number[]): Generator<Point[]> {
  for (const [start, a] of portsOf(from, lane)) {
    for (const [end, b] of portsOf(to, lane)) {
      for (const x of [a.x, b.x, ...channels]) {
        yield corners([start, a, { x, y: a.y }, { x, y: b.y }, b, end]);
      }
    }
  }
}

/** Where a route may run up or down: beside the nearest cards, or around them all. */
function channelsNear(cards: readonly Box[], middle: number, lane: Lane): number[] {
  const sides = cards.flatMap(({ x, width }) => [x - lane.beside, x + width + lane.beside]);
  const nearest = [...new Set(sides)].sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  return [...nearest.slice(0, MOST_CHANNELS), Math.min(...sides), Math.max(...sides)];
}

function segmentsOf(points: readonly Point[]): Box[] {
  return consecutivePairs(points).map(([a, b]) => boxBetween(a, b));
}

/** Stops counting once the cost has passed `limit`. */
function costOf(points: Point[], hazards: Hazard[], drawn: Box[], limit: number): number {
  const segments = segmentsOf(points);
  let cost = segments.reduce((sum, { width, height }) => sum + width + height + COST.bend, 0);
  for (const segment of segments) {
    if (cost >= limit) break;
    for (const hazard of hazards) if (overlaps(segment, hazard.box)) cost += hazard.cost;
    const widened = inflated(segment, 2 * CLEARANCE);
    for (const other of drawn) {
      if (!overlaps(widened, other)) continue;
      cost += (other.width === 0) === (segment.width === 0) ? COST.sharing : COST.crossing;
    }
  }
  return cost;
}

function routeHop(layout: Layout, from: Box, to: Box, lane: Lane, drawn: Box[]): Point[] {
  const area = inflated(boundsOf([from, to]), SEARCH_MARGIN);
  const level = (box: Box): boolean => box.y < area.y + area.height && area.y < box.y + box.height;
  const cards = [...layout.boxes.values()].filter(level);
  const edges = layout.edges.flatMap((edge) => segmentsOf(edge.points));
  const hazards: Hazard[] = [
    ...cards.map((box) => ({
      box: inflated(box, box === from || box === to ? -0.01 : CLEARANCE),
      cost: COST.card,
    })),
    ...edges
      .filter((box) => overlaps(box, area))
      .map((box) => ({ box: inflated(box, CLEARANCE), cost: COST.edge })),
  ];
  const channels = channelsNear(cards, area.x + area.width / 2, lane);
  let best = { points: [] as Point[], cost: Infinity };
  for (const points of candidates(from, to, lane, channels)) {
    const cost = costOf(points, hazards, drawn, best.cost);
    if (cost < best.cost) best = { points, cost };
  }
  return best.points;
}

/** Routes two orders around the cards and apart from each other. Undrawn classes get no hop. */
export function routeOrders(
  layout: Layout,
  first: readonly string[],
  second: readonly string[],
): [Hop[], Hop[]] {
  const drawn: Box[] = [];
  const route = (order: readonly string[], lane: Lane): Hop[] => {
    const stops = order.flatMap((id, position) => {
      const box = layout.boxes.get(id);
      return box ? [{ box, position }] : [];
    });
    return consecutivePairs(stops).map(([from, to]) => {
      const points = routeHop(layout, from.box, to.box, lane, drawn);
      drawn.push(...segmentsOf(points));
      return { position: to.position, points };
    });
  };
  return [route(first, INNER), route(second, OUTER)];
}
