import {
  coordGreedy,
  coordQuad,
  decrossDfs,
  decrossTwoLayer,
  graph as emptyDag,
  layeringLongestPath,
  layeringSimplex,
  sugiyama,
  twolayerAgg,
  type Decross,
  type GraphNode as DagNode,
  type Layering,
  type SugiNode,
} from "d3-dag";
import { entry, groupBy, type Graph, type GraphEdge, type GraphNode } from "../graph";

/** A horizontal centre in a layer. Layers count from 0 at the top. */
export interface Slot {
  x: number;
  layer: number;
}

export interface Layers {
  slots: Map<string, Slot>;
  /** Where each edge crosses the layers between its ends, from the bottom up. */
  crossings: Map<GraphEdge, Slot[]>;
}

interface RankedEdge {
  edge: GraphEdge;
  rank: number;
}

type Layer = SugiNode<GraphNode, RankedEdge>[];

/** The exact solvers give short edges and symmetric diamonds, but are slow past this many edges. */
const EXACT_EDGE_LIMIT = 40;
export const EDGE_GAP = 10;
const ORDERING_ROUNDS = 4;

/** Reorders a layer so that each node's bases, or the edges to them, are in declared order. */
function putInDeclaredOrder(layer: Layer): void {
  const uses = layer.flatMap((item) => {
    const links = item.data.role === "link" ? [item.data.link] : [...item.data.node.childLinks()];
    return links.map((link) => ({ item, ...link.data }));
  });
  uses.sort((a, b) => a.rank - b.rank);
  const groups = [...groupBy(uses, (use) => use.edge.from).values()].filter((g) => g.length > 1);
  for (let round = 0; round < ORDERING_ROUNDS; round++) {
    for (const group of groups) {
      const places = group.map(({ item }) => layer.indexOf(item)).sort((a, b) => a - b);
      group.forEach(({ item }, index) => layer.splice(places[index] ?? 0, 1, item));
    }
  }
}

/** Reduces crossings, looking only at arrangements that keep the declared order. */
function orderedDecross(graph: Graph): Decross<GraphNode, RankedEdge> {
  const positions = new Map(graph.nodes.map((node, index) => [node.id, index]));
  const position = ({ data }: Layer[number]): number =>
    entry(positions, (data.role === "node" ? data.node : data.link.target).data.id);
  const fromSource = (layers: Layer[]): void => {
    for (const layer of layers) putInDeclaredOrder(layer.sort((a, b) => position(a) - position(b)));
  };
  const fromSearch = (layers: Layer[]): void => {
    decrossDfs()(layers);
    layers.forEach(putInDeclaredOrder);
  };
  const sweep = (top: Layer, bottom: Layer, topDown: boolean): void => {
    twolayerAgg()(top, bottom, topDown);
    putInDeclaredOrder(topDown ? bottom : top);
  };
  const decross = decrossTwoLayer().order(sweep).inits([fromSource, fromSearch]).passes(4);
  return (layers) => {
    fromSource(layers);
    decross(layers);
  };
}

/** Moves what does not fit in a layer down to the next, starting with nodes that nothing is under. */
function narrowed(
  layering: Layering<GraphNode, RankedEdge>,
  gap: number,
  widest: number,
): Layering<GraphNode, RankedEdge> {
  return (dag, separation) => {
    layering(dag, separation);
    const isLeaf = (node: DagNode): number => Number(node.nchildren() === 0);
    const filled: number[] = [];
    for (const node of [...dag.nodes()].toSorted((a, b) => a.y - b.y || isLeaf(a) - isLeaf(b))) {
      let layer = Math.max(node.y, ...[...node.parents()].map((parent) => parent.y + 1));
      while ((filled[layer] ?? -Infinity) + node.data.width > widest) layer++;
      filled[layer] = (filled[layer] ?? 0) + node.data.width + gap;
      node.y = layer;
    }
    return filled.length - 1;
  };
}

/** Gives each node of a connected graph a layer and a place in it, at least `gap` from the next. */
export function assignLayers(graph: Graph, gap: number, widest: number): Layers {
  const dag = emptyDag<GraphNode, RankedEdge>();
  const nodes = new Map(graph.nodes.map((node) => [node.id, dag.node(node)]));
  graph.edges.forEach((edge, rank) => {
    dag.link(entry(nodes, edge.to), entry(nodes, edge.from), { edge, rank });
  });
  const exact = graph.edges.length > 0 && graph.edges.length <= EXACT_EDGE_LIMIT;
  sugiyama()
    .layering(narrowed(exact ? layeringSimplex() : layeringLongestPath(), gap, widest))
    .decross(orderedDecross(graph))
    .coord(exact ? coordQuad().vertStrong(1) : coordGreedy())
    .nodeSize(
      ({ data }: DagNode<GraphNode, RankedEdge>) => [data.width + gap - EDGE_GAP, 1] as const,
    )
    .gap([EDGE_GAP, 0])(dag);

  // Every node is given a height of 1, so that `y` counts layers.
  const slot = (x: number, y: number): Slot => ({ x: Math.round(x), layer: Math.floor(y) });
  return {
    slots: new Map([...nodes].map(([id, node]) => [id, slot(node.x, node.y)])),
    crossings: new Map(
      [...dag.links()].map(({ data, points }) => [
        data.edge,
        points
          .slice(1, -1)
          .map(([x, y]) => slot(x, y))
          .reverse(),
      ]),
    ),
  };
}
