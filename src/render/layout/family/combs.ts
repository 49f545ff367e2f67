import { boundsOf, moved, type Box, type Size } from "../geometry";
import { entry, groupBy, type Graph, type GraphEdge, type GraphNode, type Layout } from "../graph";

interface Tooth {
  edge: GraphEdge;
  box: Box;
}

/**
 * The leaves of one base, in one or two columns beside a shared trunk. It is laid out as one node, as a
 * row of a dozen subclasses would make the whole graph too small to read.
 */
export interface Comb {
  node: Required<GraphNode>;
  base: string;
  teeth: Tooth[];
}

export interface CombShape {
  /** The smallest group of leaves that becomes a comb. */
  fewest: number;
  columns: 1 | 2;
  /** Whole branches are teeth too, each indented under its base as in an outline. */
  nested?: boolean;
}

/** A class and what is indented under it. The class comes first. */
interface Branch extends Size {
  teeth: Tooth[];
}

const TRUNK_GAP = 18;
/** Clear of the marks on the cards' corners. */
const ROW_GAP = 26;
const INDENT = 24;
const BRANCH_HEIGHT = 16;
const BRANCH_BEND = 20;
/** A deeper outline would be wider than any view. */
const DEEPEST_BRANCH = 12;

export function combId(base: string): string {
  return `leaves of ${base}`;
}

function placed({ teeth }: Branch, x: number, y: number): Tooth[] {
  return teeth.map(({ edge, box }) => ({ edge, box: moved(box, { x, y }) }));
}

function branchOf(edge: GraphEdge, { width, height }: Size, under: readonly Branch[]): Branch {
  const teeth = [{ edge, box: { x: 0, y: 0, width, height } }];
  let y = height + ROW_GAP;
  for (const branch of under) {
    teeth.push(...placed(branch, INDENT + TRUNK_GAP, y));
    y += branch.height + ROW_GAP;
  }
  return { ...boundsOf(teeth.map(({ box }) => box)), teeth };
}

function makeComb(base: string, branches: readonly Branch[], columns: CombShape["columns"]): Comb {
  const half = TRUNK_GAP + Math.max(...branches.map(({ width }) => width));
  const trunkX = columns === 2 ? half : 0;
  const bottoms = { left: 0, right: 0 };
  const teeth = branches.flatMap((branch) => {
    const side = columns === 2 && bottoms.left <= bottoms.right ? "left" : "right";
    const x = side === "left" ? trunkX - TRUNK_GAP - branch.width : trunkX + TRUNK_GAP;
    const y = bottoms[side];
    bottoms[side] += branch.height + ROW_GAP;
    return placed(branch, x, y);
  });
  const height = Math.max(bottoms.left, bottoms.right) - ROW_GAP;
  const node = { id: combId(base), width: trunkX + half, height, port: trunkX };
  return { node, base, teeth };
}

/** Replaces each group of leaves that share their only base with a comb, if `mayJoin` lets them. */
export function gatherCombs(
  graph: Graph,
  { fewest, columns, nested }: CombShape,
  mayJoin: (id: string) => boolean = () => true,
): { graph: Graph; combs: Comb[] } {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const upward = groupBy(graph.edges, (edge) => edge.from);
  const downward = groupBy(graph.edges, (edge) => edge.to);
  const branchAt = (edge: GraphEdge, depth: number): Branch[] => {
    const below = downward.get(edge.from) ?? [];
    const isOnly = edge.kind === "base" && !edge.label && entry(upward, edge.from).length === 1;
    if (!isOnly || !mayJoin(edge.from) || (depth === 0 && below.length > 0)) return [];
    const under = below.flatMap((each) => branchAt(each, depth - 1));
    return under.length < below.length ? [] : [branchOf(edge, entry(nodes, edge.from), under)];
  };
  const groups = [...downward]
    .map(([base, edges]) => ({
      base,
      branches: edges.flatMap((edge) => branchAt(edge, nested ? DEEPEST_BRANCH : 0)),
    }))
    .filter(({ branches }) => branches.length >= fewest);
  const teeth = groups.flatMap(({ branches }) => branches.flatMap((branch) => branch.teeth));
  for (const { edge } of teeth) nodes.delete(edge.from);
  const combs = groups
    .filter(({ base }) => nodes.has(base))
    .map(({ base, branches }) => makeComb(base, branches, columns));
  const trunks = combs.map(({ node, base }): GraphEdge => ({
    kind: "base",
    from: node.id,
    to: base,
  }));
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
    return comb.teeth.map(({ edge, box: inComb }) => {
      const box = moved(inComb, frame);
      boxes.set(edge.from, box);
      const above = edge.to === comb.base ? null : entry(boxes, edge.to);
      const x = above ? above.x + INDENT : frame.x + comb.node.port;
      const start = { x: box.x < x ? box.x + box.width : box.x, y: box.y + BRANCH_HEIGHT };
      const joint = { x, y: Math.max(frame.y - 1, start.y - BRANCH_BEND) };
      const rest = above ? [{ x, y: above.y + above.height }] : trunk.points.slice(1);
      return { ...edge, points: [start, joint, ...rest], sideways: true };
    });
  });
  return { ...layout, boxes, edges };
}
