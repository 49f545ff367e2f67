import { entry, groupBy, type Graph } from "../graph";
import { EDGE_GAP, type Layers, type Slot } from "./layers";

/** A node or a passing edge, and the room that it keeps on each side of its centre. */
interface Item {
  slot: Slot;
  reach: number;
}

/**
 * Narrows a family to `width`, or to its fullest layer, and keeps each layer's order. The solvers
 * spread nodes out to straighten edges, which matters less than seeing them all.
 */
export function squeeze(
  graph: Graph,
  { slots, crossings }: Layers,
  gap: number,
  width: number,
): void {
  const items: Item[] = [
    ...graph.nodes.map((node) => ({ slot: entry(slots, node.id), reach: (node.width + gap) / 2 })),
    ...[...crossings.values()].flat().map((slot) => ({ slot, reach: EDGE_GAP / 2 })),
  ];
  const rows = [...groupBy(items, ({ slot }) => slot.layer).values()];
  const fullest = Math.max(
    ...rows.map((row) => row.reduce((sum, { reach }) => sum + 2 * reach, 0)),
  );
  const wanted = Math.max(width + EDGE_GAP, fullest);
  const left = Math.min(...items.map(({ slot, reach }) => slot.x - reach));
  const share = wanted / (Math.max(...items.map(({ slot, reach }) => slot.x + reach)) - left);
  if (share >= 1) return;
  for (const row of rows) {
    row.sort((a, b) => a.slot.x - b.slot.x);
    let limit = 0;
    for (const { slot, reach } of row) {
      slot.x = Math.max(Math.round((slot.x - left) * share), limit + reach);
      limit = slot.x + reach;
    }
    limit = Math.floor(wanted);
    for (const { slot, reach } of row.toReversed()) {
      slot.x = Math.min(slot.x, limit - reach);
      limit = slot.x - reach;
    }
  }
}
