import {
  boundsOf,
  boxBetween,
  consecutivePairs,
  corners,
  inflated,
  moved,
  overlaps,
  type Box,
  type Point,
} from "../geometry";
import type { Layout } from "../graph";
import { edgePath, roundedPath } from "./paths";

/** The way from one class of an order to the next. */
export interface Hop {
  /** The position in the order of the class that it leads to, from 0. */
  position: number;
  points: Point[];
  /** SVG path data through the points. */
  path: string;
  alongEdge: boolean;
}

/** Each order keeps its own distances from the cards, so that two can run side by side. */
interface Lane {
  beside: number;
  above: number;
  fromTop: number;
  /** On a low card, this counts instead. */
  fromBottom: number;
  fromCorner: number[];
  /** How far to the side of an edge it runs, where it follows one. */
  besideEdge: number;
  /** A label may cover the top edge of a card, so routes keep off it where they can. */
  avoidsTop?: true;
}

/** A point on a card's border, and the point straight out from it at which a route may turn. */
type Port = [border: Point, turn: Point];

/** What a route should keep off, and the cost in pixels of detour for each time it does not. */
interface Hazard {
  box: Box;
  cost: number;
}

const INNER: Lane = {
  beside: 16,
  above: 26,
  fromTop: 17,
  fromBottom: 14,
  fromCorner: [33],
  besideEdge: -4,
};
const OUTER: Lane = {
  beside: 24,
  above: 35,
  fromTop: 28,
  fromBottom: 6,
  fromCorner: [22, 44],
  besideEdge: 0,
};
const SPOTLIGHT: Lane = { ...INNER, avoidsTop: true };
const COST = {
  bend: 40,
  kink: 120,
  edge: 60,
  alongEdge: 200,
  badge: 150,
  crossing: 60,
  sharing: 600,
  card: 100_000,
};
const CLEARANCE = 3;
/** A shorter stretch between two bends looks like a slip of the pen. */
const SHORTEST_RUN = 14;
const BADGE_REACH = 13;
const SEARCH_MARGIN = 80;
const MOST_CHANNELS = 12;
/** A hop follows the edge between its cards, if its own route is this many pixels longer. */
const LONGEST_DETOUR = 160;

function portsOf({ x, y, width, height }: Box, lane: Lane): Port[] {
  const port = (px: number, py: number, dx: number, dy: number): Port => [
    { x: px, y: py },
    { x: px + dx, y: py + dy },
  ];
  const sideY = y + Math.min(lane.fromTop, height - lane.fromBottom);
  return [
    port(x, sideY, -lane.beside, 0),
    port(x + width, sideY, lane.beside, 0),
    ...lane.fromCorner
      .flatMap((inset) => [x + inset, x + width - inset])
      .flatMap((portX) => [
        port(portX, y, 0, -lane.above),
        port(portX, y + height, 0, lane.beside),
      ]),
  ];
}

/** The orders are numbered on a card's top corners. */
function badgesOf({ x, y, width }: Box): Box[] {
  return [x, x + width].map((side) => inflated({ x: side, y, width: 0, height: 0 }, BADGE_REACH));
}

function labelOf({ x, y, width }: Box): Box[] {
  return [inflated({ x, y, width, height: 0 }, BADGE_REACH)];
}

/** No route between two points costs less. */
function leastCost(start: Point, end: Point): number {
  return Math.abs(end.x - start.x) + Math.abs(end.y - start.y) + COST.bend;
}

function detourThrough(x: number, start: Point, end: Point): number {
  return Math.abs(x - start.x) + Math.abs(x - end.x) - Math.abs(end.x - start.x);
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

function lengthOf(points: readonly Point[]): number {
  return segmentsOf(points).reduce((sum, { width, height }) => sum + width + height, 0);
}

const edgeSegments = new WeakMap<Layout, Box[]>();

function edgeSegmentsOf(layout: Layout): Box[] {
  const segments =
    edgeSegments.get(layout) ?? layout.edges.flatMap(({ points }) => segmentsOf(points));
  edgeSegments.set(layout, segments);
  return segments;
}

/** Stops counting once the cost has passed `limit`. */
function costOf(points: Point[], hazards: Hazard[], drawn: Box[], limit: number): number {
  const segments = segmentsOf(points);
  let cost = segments.reduce((sum, { width, height }) => sum + width + height + COST.bend, 0);
  for (const segment of segments) {
    if (cost >= limit) break;
    if (segment.width + segment.height < SHORTEST_RUN) cost += COST.kink;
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
  const edges = edgeSegmentsOf(layout);
  const links = layout.links ?? [];
  const hazards: Hazard[] = [
    ...cards.map((box) => ({
      box: inflated(box, box === from || box === to ? -0.01 : CLEARANCE),
      cost: COST.card,
    })),
    ...cards.flatMap(lane.avoidsTop ? labelOf : badgesOf).map((box) => ({ box, cost: COST.badge })),
    ...links.flatMap(({ labelBox }) => (labelBox ? { box: labelBox, cost: COST.badge } : [])),
    ...edges
      .filter((box) => overlaps(box, area))
      .map((box) => ({
        box: inflated(box, CLEARANCE),
        cost: box.width === 0 ? COST.alongEdge : COST.edge,
      })),
  ];
  const taken = [
    ...drawn,
    ...links.flatMap(({ points }) => segmentsOf(points)).filter((box) => overlaps(box, area)),
  ];
  const channels = channelsNear(cards, area.x + area.width / 2, lane);
  let best = { points: [] as Point[], cost: Infinity };
  for (const [start, a] of portsOf(from, lane)) {
    for (const [end, b] of portsOf(to, lane)) {
      if (leastCost(start, end) >= best.cost) continue;
      for (const x of [a.x, b.x, ...channels]) {
        // Turns that are level are joined directly, whatever the channel.
        const detour = a.y === b.y ? 0 : detourThrough(x, start, end);
        if (leastCost(start, end) + detour >= best.cost) continue;
        const points = corners([start, a, { x, y: a.y }, { x, y: b.y }, b, end]);
        const cost = costOf(points, hazards, taken, best.cost);
        if (cost < best.cost) best = { points, cost };
      }
    }
  }
  return best.points;
}

/**
 * Routes two orders around the cards and apart from each other. Undrawn classes get no hop.
 * Orders that agree share one route, which follows the graph's own edges where it can.
 */
export function routeOrders(
  layout: Layout,
  first: readonly string[],
  second: readonly string[],
): [Hop[], Hop[]] {
  const agree = first.every((id, position) => id === second[position]);
  const followed = agree ? layout.edges : [];
  const drawn: Box[] = [];
  const route = (order: readonly string[], lane: Lane): Hop[] => {
    const stops = order.flatMap((id, position) => {
      const box = layout.boxes.get(id);
      return box ? [{ id, box, position }] : [];
    });
    return consecutivePairs(stops).map(([from, { id, box, position }]) => {
      const edge = followed.find((each) => each.from === from.id && each.to === id);
      if (edge) return { position, points: edge.points, path: edgePath(edge), alongEdge: true };
      const points = routeHop(layout, from.box, box, lane, drawn);
      const direct = layout.edges.find((each) => each.from === from.id && each.to === id);
      if (
        direct &&
        !direct.sideways &&
        lengthOf(points) > lengthOf(direct.points) + LONGEST_DETOUR
      ) {
        const beside = direct.points.map((point) => moved(point, { x: lane.besideEdge, y: 0 }));
        return {
          position,
          points: beside,
          path: edgePath({ ...direct, points: beside }),
          alongEdge: true,
        };
      }
      drawn.push(...segmentsOf(points));
      return { position, points, path: roundedPath(points), alongEdge: false };
    });
  };
  if (!agree) return [route(first, INNER), route(second, OUTER)];
  const shared = route(second, INNER);
  return [shared.filter((hop) => hop.position < first.length), shared];
}

/** Routes arrows around the cards and their labels, once for each pair of drawn classes. */
export function routeArrows<Arrow extends { from: string; to: string }>(
  layout: Layout,
  arrows: readonly Arrow[],
): { arrow: Arrow; points: Point[]; path: string }[] {
  const distinct = new Map(arrows.map((arrow) => [`${arrow.from} ${arrow.to}`, arrow]));
  const drawn: Box[] = [];
  return [...distinct.values()].flatMap((arrow) => {
    const [from, to] = [layout.boxes.get(arrow.from), layout.boxes.get(arrow.to)];
    if (!from || !to || from === to) return [];
    const points = routeHop(layout, from, to, SPOTLIGHT, drawn);
    drawn.push(...segmentsOf(points));
    return [{ arrow, points, path: roundedPath(points) }];
  });
}
