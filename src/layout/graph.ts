import type { Box, Point, Size } from "./geometry";

export interface GraphNode extends Size {
  id: string;
  /** Where its edge leaves, from its left side. By default edges leave around the middle. */
  port?: number;
}

export type EdgeKind = "base" | "metaclass";

/** `to` is drawn above `from`. A node's edges are listed in their order from left to right. */
export interface GraphEdge {
  kind: EdgeKind;
  from: string;
  to: string;
  label?: string;
}

/** It has no cycles, and at most one edge between two nodes. */
export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

export interface RoutedEdge extends GraphEdge {
  /** From the border of `from` to the bottom of `to`; `edgePath` joins them. */
  points: Point[];
  /** It leaves by the side of `from`, not by its top. */
  sideways?: boolean;
}

/** Its top left corner is the origin. */
export interface Layout extends Size {
  boxes: Map<string, Box>;
  edges: RoutedEdge[];
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** For keys that the layout itself has put in the map. */
export function entry<K, V>(map: ReadonlyMap<K, V>, key: K): V {
  const value = map.get(key);
  if (value === undefined) throw new Error(`The layout has no entry for ${String(key)}.`);
  return value;
}

/** The connected parts of a graph, largest first. */
export function families({ nodes, edges }: Graph): Graph[] {
  const leaders = new Map<string, string>();
  const leaderOf = (id: string): string => {
    const next = leaders.get(id);
    if (next === undefined) return id;
    const leader = leaderOf(next);
    leaders.set(id, leader);
    return leader;
  };
  for (const edge of edges) {
    const [from, to] = [leaderOf(edge.from), leaderOf(edge.to)];
    if (from !== to) leaders.set(from, to);
  }
  const familyEdges = groupBy(edges, (edge) => leaderOf(edge.from));
  return [...groupBy(nodes, (node) => leaderOf(node.id))]
    .map(([leader, members]) => ({ nodes: members, edges: familyEdges.get(leader) ?? [] }))
    .sort((a, b) => b.nodes.length - a.nodes.length);
}
