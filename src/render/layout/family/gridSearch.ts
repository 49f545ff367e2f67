import { boxBetween, corners, inflated, type Box, type Point } from "../geometry";
import { BLOCKED, CELL, linesBetween, type Grid } from "./grid";

/** Up, right, down and left. */
type Heading = 0 | 1 | 2 | 3;
const HEADINGS: Heading[] = [0, 1, 2, 3];

/** A point on a card's border, and the cell straight out from it where a route may first turn. */
interface Port {
  border: Point;
  cell: number;
  outward: Heading;
  cost: number;
}

interface Step {
  cell: number;
  heading: Heading;
  cost: number;
  previous: Step | null;
  start: Port;
  end?: Port;
}

/** The straight run that an arrowhead needs. */
const STUB = 15;
/** The top corners carry the orders' numbers. */
const INSET = { across: 20, top: 14, bottom: 8 };
const COST = { bend: 10, offCentre: 0.6, takenPort: 3 };
/** Past this distance the search heads straight for its goal, and settles for a longer route. */
const NEAR = 600;
const HASTE = 8;

function portsOf(grid: Grid, { x, y, width, height }: Box): Port[] {
  const before = (side: number): number => Math.floor((side - STUB) / CELL) * CELL;
  const after = (side: number): number => Math.ceil((side + STUB) / CELL) * CELL;
  const port = (border: Point, turn: Point, outward: Heading, offCentre: number): Port[] => {
    const cell = grid.cellAt(turn);
    if (grid.toll(cell) === BLOCKED) return [];
    const inner = { x: (border.x + turn.x) / 2, y: (border.y + turn.y) / 2 };
    const taken = COST.takenPort * grid.tollIn(boxBetween(inner, turn));
    const cost = taken + Math.round((Math.abs(offCentre) / CELL) * COST.offCentre);
    return [{ border, cell, outward, cost }];
  };
  const [right, bottom] = [x + width, y + height];
  return [
    ...linesBetween(x + INSET.across, right - INSET.across).flatMap((at) => [
      ...port({ x: at, y }, { x: at, y: before(y) }, 0, at - x - width / 2),
      ...port({ x: at, y: bottom }, { x: at, y: after(bottom) }, 2, at - x - width / 2),
    ]),
    ...linesBetween(y + INSET.top, bottom - INSET.bottom).flatMap((at) => [
      ...port({ x: right, y: at }, { x: after(right), y: at }, 1, at - y - height / 2),
      ...port({ x, y: at }, { x: before(x), y: at }, 3, at - y - height / 2),
    ]),
  ];
}

/** A loop leaves by the card's cheapest side port, and comes back by another side. */
function loopPorts(ports: Port[]): [Port[], Port[]] {
  const isUpright = (port: Port): number => Number(port.outward % 2 === 0);
  const [start] = ports.toSorted((a, b) => isUpright(a) - isUpright(b) || a.cost - b.cost);
  return start ? [[start], ports.filter((port) => port.outward !== start.outward)] : [[], []];
}

function distance({ x, y }: Point, box: Box): number {
  const across = Math.max(0, box.x - x, x - box.x - box.width);
  return across + Math.max(0, box.y - y, y - box.y - box.height);
}

function pointsOf(grid: Grid, last: Step, end: Port): Point[] {
  const points = [end.border];
  for (let step: Step | null = last; step; step = step.previous)
    points.push(grid.pointOf(step.cell));
  return corners([...points, last.start.border].toReversed());
}

/** The cheapest way in straight lines from one card to another, by A*. Empty if there is none. */
export function searchRoute(grid: Grid, from: Box, to: Box): Point[] {
  const [starts, ends] =
    from === to ? loopPorts(portsOf(grid, from)) : [portsOf(grid, from), portsOf(grid, to)];
  const goals = new Map(ends.map((port) => [port.cell, port]));
  const target = inflated(to, STUB + CELL);
  const haste = distance(from, to) > NEAR ? HASTE : 1;
  const strides = [-grid.columns, 1, grid.columns, -1] as const;

  // Costs are small whole numbers, so the queue is a list of steps for each.
  const queue = new Map<number, Step[]>();
  let [lowest, waiting] = [Infinity, 0];
  const offer = (step: Step): void => {
    const rank = step.cost + Math.floor((haste * distance(grid.pointOf(step.cell), target)) / CELL);
    if (!queue.get(rank)?.push(step)) queue.set(rank, [step]);
    lowest = Math.min(lowest, rank);
    waiting++;
  };
  for (const start of starts) {
    offer({ cell: start.cell, heading: start.outward, cost: start.cost, previous: null, start });
  }
  const seen = new Set<number>();
  while (waiting > 0) {
    const step = queue.get(lowest)?.pop();
    if (!step) {
      lowest++;
      continue;
    }
    waiting--;
    if (step.end) return pointsOf(grid, step, step.end);
    const state = step.cell * HEADINGS.length + step.heading;
    if (seen.has(state)) continue;
    seen.add(state);
    const end = goals.get(step.cell);
    if (end && end.outward !== step.heading) {
      const bend = end.outward % 2 === step.heading % 2 ? 0 : COST.bend;
      offer({ ...step, cost: step.cost + end.cost + bend, end });
    }
    for (const heading of HEADINGS) {
      const cell = step.cell + strides[heading];
      const toll = grid.toll(cell);
      if (toll === BLOCKED || Math.abs(heading - step.heading) === 2) continue;
      const cost = step.cost + 1 + toll + (heading === step.heading ? 0 : COST.bend);
      offer({ cell, heading, cost, previous: step, start: step.start });
    }
  }
  return [];
}
