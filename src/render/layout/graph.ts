import type { Box, Point, Size } from "./geometry";

export interface GraphNode extends Size {
  id: string;
  /** Where its edge leaves, from its left side. By default edges leave around the middle. */
  port?: number;
}

/** An "anchor" only keeps two linked nodes close, and is not drawn. */
export type EdgeKind = "base" | "metaclass" | "anchor";

/** `to` is drawn above `from`. A node's edges are listed in their order from left to right. */
export interface GraphEdge {
  kind: EdgeKind;
  from: string;
  to: string;
  label?: string;
}

export type LinkKind = "has" | "delegates" | "virtual" | "instance" | "holds";

/** Unlike edges, links may form cycles and loops. They are routed once the nodes are placed. */
export interface Link {
  kind: LinkKind;
  from: string;
  to: string;
  label?: string;
}

export interface RoutedLink extends Link {
  /** From border to border; `roundedPath` joins them. */
  points: Point[];
  labelBox: Box | null;
}

/** The room kept for a node that comes and goes without moving the others. */
export interface Seat extends GraphNode {
  near: string;
  /** The height of the node that is in it now. Null while it is vacant. */
  taken: number | null;
}

/** Its edges form no cycles, and there is at most one between two nodes. */
export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
  links?: Link[];
  seats?: Seat[];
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
  links?: RoutedLink[];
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

/** Keeps track of which nodes are connected. */
class Kinship {
  private readonly leaders = new Map<string, string>();

  leaderOf(id: string): string {
    const next = this.leaders.get(id);
    if (next === undefined) return id;
    const leader = this.leaderOf(next);
    this.leaders.set(id, leader);
    return leader;
  }

  /** Whether the two were apart until now. */
  join(edge: Pick<GraphEdge, "from" | "to">): boolean {
    const [from, to] = [this.leaderOf(edge.from), this.leaderOf(edge.to)];
    if (from !== to) this.leaders.set(from, to);
    return from !== to;
  }
}

/** Edges that put a part under its whole. They join only separate families, so make no cycle. */
export function anchorsFor(edges: readonly GraphEdge[], links: readonly Link[]): GraphEdge[] {
  const kinship = new Kinship();
  for (const edge of edges) kinship.join(edge);
  return links
    .filter((link) => kinship.join(link))
    .map(({ kind, from, to }) =>
      kind === "virtual" ? { kind: "anchor", from, to } : { kind: "anchor", from: to, to: from },
    );
}

/** The connected parts of a graph, largest first. */
export function families({ nodes, edges }: Graph): Graph[] {
  const kinship = new Kinship();
  for (const edge of edges) kinship.join(edge);
  const familyEdges = groupBy(edges, (edge) => kinship.leaderOf(edge.from));
  return [...groupBy(nodes, (node) => kinship.leaderOf(node.id))]
    .map(([leader, members]) => ({ nodes: members, edges: familyEdges.get(leader) ?? [] }))
    .sort((a, b) => b.nodes.length - a.nodes.length);
}
