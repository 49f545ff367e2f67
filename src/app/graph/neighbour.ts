import type { ClassId } from "../../core/model/classes";
import type { Box } from "../../render/layout/geometry";
import type { Layout } from "../../render/layout/graph";

export interface Direction {
  x: number;
  y: number;
}

/** A card that is off the line of travel counts as this much further away. */
const SIDEWAYS_COST = 3;

function distance(from: Box, to: Box, direction: Direction): number {
  const dx = to.x + to.width / 2 - (from.x + from.width / 2);
  const dy = to.y - from.y;
  const ahead = dx * direction.x + dy * direction.y;
  return ahead > 0 ? ahead + SIDEWAYS_COST * Math.abs(direction.x ? dy : dx) : Infinity;
}

/** Where an arrow key leads: up to the first base, down to a subclass, or else to the nearest card. */
export function neighbour(
  { boxes, edges }: Pick<Layout, "boxes" | "edges">,
  cards: readonly ClassId[],
  id: ClassId,
  direction: Direction,
): ClassId | undefined {
  const from = boxes.get(id);
  if (!from) return undefined;
  const bases = edges.filter((edge) => edge.kind === "base");
  const firstBase = bases.find((edge) => edge.from === id && (!edge.label || edge.label === "1"));
  if (direction.y < 0 && firstBase) return firstBase.to;
  const subclasses = bases.filter((edge) => edge.to === id).map((edge) => edge.from);
  const candidates = direction.y > 0 && subclasses.length > 0 ? subclasses : cards;
  let nearest: { id?: ClassId; distance: number } = { distance: Infinity };
  for (const other of candidates) {
    const box = boxes.get(other);
    const away = box ? distance(from, box, direction) : Infinity;
    if (away < nearest.distance) nearest = { id: other, distance: away };
  }
  return nearest.id;
}
