import type { Point, Size } from "./geometry";
import { entry } from "./graph";

/** More would not be told apart. */
const MOST_NODES = 160;
const WIDEST_STEP = 22;
const TALLEST_STEP = 24;

export interface Sketch {
  /** The root comes first. */
  nodes: Point[];
  edges: [parent: Point, child: Point][];
}

/** SVG path data for a sketch's edges, and for its nodes as lines of no length. */
export function sketchPaths({ nodes, edges }: Sketch): { lines: string; dots: string } {
  const lines = edges.map(([from, to]) => {
    const middle = (from.y + to.y) / 2;
    return `M${from.x} ${from.y}C${from.x} ${middle} ${to.x} ${middle} ${to.x} ${to.y}`;
  });
  return { lines: lines.join(""), dots: nodes.map(({ x, y }) => `M${x} ${y}h0`).join("") };
}

/** A thumbnail of a tree, which gives each node's parent and lists parents first. */
export function sketchTree(tree: ReadonlyMap<string, string | null>, room: Size): Sketch {
  const nodes = [...tree].slice(0, MOST_NODES);
  const leaves = new Map<string, number>();
  for (const [id, parent] of nodes.toReversed()) {
    const count = leaves.get(id) ?? 1;
    leaves.set(id, count);
    if (parent !== null) leaves.set(parent, (leaves.get(parent) ?? 0) + count);
  }

  const slots = new Map<string, { middle: number; free: number; depth: number }>();
  for (const [id, parent] of nodes) {
    const above = parent === null ? { free: 0, depth: -1 } : entry(slots, parent);
    const count = entry(leaves, id);
    slots.set(id, { middle: above.free + count / 2, free: above.free, depth: above.depth + 1 });
    above.free += count;
  }

  const breadth = Math.max(...leaves.values());
  const deepest = Math.max(...[...slots.values()].map(({ depth }) => depth));
  const across = Math.min(WIDEST_STEP, room.width / breadth);
  const down = Math.min(TALLEST_STEP, room.height / Math.max(1, deepest));
  const pointOf = (id: string): Point => ({
    x: room.width / 2 + (entry(slots, id).middle - breadth / 2) * across,
    y: room.height / 2 + (entry(slots, id).depth - deepest / 2) * down,
  });
  return {
    nodes: nodes.map(([id]) => pointOf(id)),
    edges: nodes.flatMap(([id, parent]): Sketch["edges"] =>
      parent === null ? [] : [[pointOf(parent), pointOf(id)]],
    ),
  };
}
