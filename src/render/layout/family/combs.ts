import { moved, type Box } from "../geometry";
import { entry, groupBy, type Graph, type GraphEdge, type GraphNode, type Layout } from "../graph";

/**
 * The leaves of one base, in one or two columns beside a shared trunk. It is laid out as one node, as a
 * row of a dozen subclasses would make the whole graph too small to read.
 */
export interface Comb {
  node: Required<GraphNode>;
  teeth: { edge: GraphEdge; box: Box }[];
}

export interface CombShape {
  /** The smallest group of leaves that becomes a comb. */
  fewest: number;
  columns: 1 | 2;
}

const TRUNK_GAP = 18;
const ROW_GAP = 16;
const BRANCH_HEIGHT = 18;
const BRANCH_BEND = 24;

function makeComb(
  base: string,
  edges: GraphEdge[],
  nodes: Map<string, GraphNode>,
  columns: CombShape["columns"],
): Comb {
  const half = TRUNK_GAP + Math.max(...edges.map((edge) => entry(nodes, edge.from).width));
  const trunkX = columns === 2 ? half : 0;
  const bottoms = { left: 0, right: 0 };
  const teeth = edges.map((edge) => {
    const { width, height } = entry(nodes, edge.from);
    const side = columns === 2 && bottoms.left <= bottoms.right ? "left" : "right";
    const x = side === "left" ? trunkX - TRUNK_GAP - width : trunkX + TRUNK_GAP;
    const box = { x, y: bottoms[side], width, height };
    bottoms[side] += height + ROW_GAP;
    return { edge, box };
  });
  const height = Math.max(bottoms.left, bottoms.right) - ROW_GAP;
  return { node: { id: `leaves of ${base}`, width: trunkX + half, height, port: trunkX }, teeth };
}

/** Replaces each group of leaves that share their only base with a comb. */
export function gatherCombs(
  graph: Graph,
  { fewest, columns }: CombShape,
): { graph: Graph; combs: Comb[] } {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const bases = new Set(graph.edges.map((edge) => edge.to));
  const leafEdges = [...groupBy(graph.edges, (edge) => edge.from)].flatMap(([id, edges]) =>
    edges.length === 1 && !bases.has(id)
      ? edges.filter((edge) => edge.kind === "base" && !edge.label)
      : [],
  );
  const combs: Comb[] = [];
  const trunks: GraphEdge[] = [];
  for (const [base, edges] of groupBy(leafEdges, (edge) => edge.to)) {
    if (edges.length < fewest) continue;
    const comb = makeComb(base, edges, nodes, columns);
    for (const edge of edges) nodes.delete(edge.from);
    combs.push(comb);
    trunks.push({ kind: "base", from: comb.node.id, to: base });
  }
  const edges = [...graph.edges.filter((edge) => nodes.has(edge.from)), ...trunks];
  return { graph: { nodes: [...nodes.values(), ...combs.map((comb) => comb.node)], edges }, combs };
}

/** Puts the leaves back, in the space that each comb was given. */
export function spreadCombs(layout: Layout, combs: readonly Comb[]): Layout {
  const boxes = new Map(layout.boxes);
  const byId = new Map(combs.map((comb) => [comb.node.id, comb]));
  const edges = layout.edges.flatMap((trunk) => {
    const comb = byId.get(trunk.from);
    if (!comb) return [trunk];
    const frame = entry(boxes, trunk.from);
    boxes.delete(trunk.from);
    return comb.teeth.map((tooth) => {
      const box = moved(tooth.box, frame);
      boxes.set(tooth.edge.from, box);
      const x = frame.x + comb.node.port;
      const start = { x: box.x < x ? box.x + box.width : box.x, y: box.y + BRANCH_HEIGHT };
      const joint = { x, y: Math.max(frame.y - 1, start.y - BRANCH_BEND) };
      return { ...tooth.edge, points: [start, joint, ...trunk.points.slice(1)], sideways: true };
    });
  });
  return { ...layout, boxes, edges };
}
