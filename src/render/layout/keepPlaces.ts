import {
  boundsOf,
  boxBetween,
  consecutivePairs,
  inflated,
  moved,
  overlaps,
  type Box,
  type Point,
  type Size,
} from "./geometry";
import type { Layout } from "./graph";

/** A newcomer's name is often still being typed, so it is given room to grow. */
const ROOM_TO_GROW = 48;
const CLEARANCE = 12;

/** Whether a box is clear of a family's cards and edges. It may be in a gap between them. */
function isClear(box: Box, family: Layout & Point): boolean {
  const own = inflated(moved(box, { x: -family.x, y: -family.y }), CLEARANCE);
  if (!overlaps(own, { x: 0, y: 0, width: family.width, height: family.height })) return true;
  const lines = family.edges.flatMap(({ points }) =>
    consecutivePairs(points).map(([a, b]) => boxBetween(a, b)),
  );
  return ![...family.boxes.values(), ...lines].some((other) => overlaps(own, other));
}

/** The free place that makes the picture grow least, and among those the lowest. */
function freePlace(
  size: Size,
  placed: readonly (Layout & Point)[],
  aspect: number,
  gap: number,
): Point {
  const all = boundsOf([{ x: 0, y: 0, width: 0, height: 0 }, ...placed]);
  const [width, height] = [size.width + ROOM_TO_GROW, size.height];
  const cards = placed.flatMap((part) => [...part.boxes.values()].map((box) => moved(box, part)));
  const below = { x: 0, y: all.height + gap };
  const beside = cards.flatMap((card) => [
    { x: card.x + card.width + gap, y: card.y },
    { x: card.x - gap - width, y: card.y },
    { x: card.x, y: card.y + card.height + gap },
  ]);
  const growth = ({ x, y }: Point): number =>
    Math.max(0, x + width - all.width) / aspect + Math.max(0, y + height - all.height);
  const need = ({ x, y }: Point): number =>
    Math.max(all.width / aspect, (x + width) / aspect, all.height, y + height);
  const place = [below, ...beside]
    .filter(({ x }) => x >= 0)
    .toSorted((a, b) => need(a) - need(b) || growth(a) - growth(b) || b.y - a.y)
    .find((at) => placed.every((other) => isClear({ ...at, width, height }, other)));
  return place ?? below;
}

/** Leaves each family where it `was` unless an earlier one is in its way, and finds room for the rest. */
export function keepPlaces<T extends Layout & { was: Point | null }>(
  families: readonly T[],
  aspect: number,
  gap: number,
): (T & Point)[] {
  const placed: (T & Point)[] = [];
  const homeless: T[] = [];
  for (const family of families) {
    const kept = family.was && { ...family, ...family.was };
    if (kept && placed.every((other) => isClear(kept, other))) placed.push(kept);
    else homeless.push(family);
  }
  for (const family of homeless)
    placed.push({ ...family, ...freePlace(family, placed, aspect, gap) });
  return placed;
}
