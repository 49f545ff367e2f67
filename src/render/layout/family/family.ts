import { centreX, type Box, type Point } from "../geometry";
import { entry, groupBy, type Graph, type GraphEdge, type Layout, type RoutedEdge } from "../graph";
import type { Plan } from "./amend";
import { assignLayers, type Layers } from "./layers";
import { squeeze } from "./squeeze";

export interface Spacing {
  /** Between neighbours in a layer. */
  across: number;
  /** Between layers. */
  down: number;
  /** The most that the nodes of one layer may take up together. */
  widest: number;
}

/** The strip that a layer's nodes occupy. Edges bend only between strips, so they hit no node. */
interface Band {
  top: number;
  bottom: number;
}

const PORT_GAP = 24;
const SMALLEST_PORT_GAP = 14;
/** A node's corners are left free for badges and order paths. */
const CORNER_WIDTH = 40;
/** Straight runs at an edge's ends, for its number and its arrowhead. */
const LABEL_RUN = 14;
const ARROW_RUN = 12;
/** Edges from nodes with several bases cross each other, so each such edge deepens its gap. */
const TANGLE = { free: 2, depth: 9, deepest: 64 };

/** The gap under each layer. Those that are `known` stay as they are. */
export function gapsFor(
  graph: Graph,
  { slots }: Layers,
  gap: number,
  known: readonly number[] = [],
): number[] {
  const tangled = groupBy(
    graph.edges.filter((edge) => edge.label),
    (edge) => entry(slots, edge.from).layer,
  );
  const length = Math.max(...[...slots.values()].map(({ layer }) => layer));
  return Array.from({ length }, (_, layer) => {
    const crossing = Math.max(0, (tangled.get(layer + 1)?.length ?? 0) - TANGLE.free);
    return known[layer] ?? gap + Math.min(TANGLE.deepest, crossing * TANGLE.depth);
  });
}

function stackBands({ graph, layers: { slots }, gaps }: Plan): Map<number, Band> {
  const layers = groupBy(graph.nodes, (node) => entry(slots, node.id).layer);
  const bands = new Map<number, Band>();
  let top = 0;
  for (const [layer, gap] of [...gaps, 0].entries()) {
    const bottom = top + Math.max(0, ...(layers.get(layer) ?? []).map((node) => node.height));
    bands.set(layer, { top, bottom });
    top = bottom + gap;
  }
  return bands;
}

/** Spreads the edges that meet at one end along the node, in the order in which they head off. */
function spreadPorts(
  edges: readonly GraphEdge[],
  end: "from" | "to",
  boxes: ReadonlyMap<string, Box>,
  { crossings }: Layers,
): Map<GraphEdge, number> {
  const heading = (edge: GraphEdge): number =>
    entry(crossings, edge).at(end === "from" ? 0 : -1)?.x ??
    centreX(entry(boxes, end === "from" ? edge.to : edge.from));
  const ports = new Map<GraphEdge, number>();
  for (const [id, group] of groupBy(edges, (edge) => edge[end])) {
    const box = entry(boxes, id);
    const room = (box.width - 2 * CORNER_WIDTH) / Math.max(1, group.length - 1);
    // Arrowheads that would collide become one; numbers have to stay apart.
    const crowded = end === "from" ? Math.min(SMALLEST_PORT_GAP, box.width / group.length) : 0;
    const gap = room < SMALLEST_PORT_GAP ? crowded : Math.min(PORT_GAP, room);
    group.sort((a, b) => heading(a) - heading(b));
    group.forEach((edge, index) => {
      ports.set(edge, centreX(box) + (index - (group.length - 1) / 2) * gap);
    });
  }
  return ports;
}

function upright(x: number, bottom: number, top: number): Point[] {
  return [
    { x, y: bottom },
    { x, y: top },
  ];
}

function sidesOf(graph: Graph, { slots, crossings }: Layers): number[] {
  const passes = [...crossings.values()].flat().map((slot) => slot.x);
  const sides = graph.nodes.flatMap(({ id, width }) =>
    [-width / 2, width / 2].map((side) => entry(slots, id).x + side),
  );
  return [...sides, ...passes];
}

/** Plans one connected graph, no wider than `width` if its layers allow. */
export function planFamily(graph: Graph, spacing: Spacing, width: number): Plan {
  const layers = assignLayers(graph, spacing.across, spacing.widest);
  squeeze(graph, layers, spacing.across, width);
  const left = Math.min(...sidesOf(graph, layers));
  for (const slot of [...layers.slots.values(), ...[...layers.crossings.values()].flat()]) {
    slot.x -= left;
  }
  return { graph, layers, gaps: gapsFor(graph, layers, spacing.down) };
}

export function layoutFamily(plan: Plan): Layout {
  const { graph, layers } = plan;
  const bands = stackBands(plan);
  const bandOf = (id: string): Band => entry(bands, entry(layers.slots, id).layer);
  const boxes = new Map<string, Box>();
  for (const { id, width, height } of graph.nodes) {
    boxes.set(id, { x: entry(layers.slots, id).x - width / 2, y: bandOf(id).top, width, height });
  }

  const drawn = graph.edges.filter((edge) => edge.kind !== "anchor");
  const starts = spreadPorts(drawn, "from", boxes, layers);
  const ports = new Map(graph.nodes.map(({ id, port }) => [id, port]));
  const ends = spreadPorts(drawn, "to", boxes, layers);
  const route = (edge: GraphEdge): RoutedEdge => {
    const [from, to] = [entry(boxes, edge.from), entry(boxes, edge.to)];
    const between = entry(layers.crossings, edge).flatMap(({ x, layer }) =>
      upright(x, entry(bands, layer).bottom, entry(bands, layer).top),
    );
    const port = ports.get(edge.from);
    const start = port === undefined ? entry(starts, edge) : from.x + port;
    const points = [
      ...upright(start, from.y, from.y - (edge.label ? LABEL_RUN : 1)),
      ...between,
      ...upright(entry(ends, edge), bandOf(edge.to).bottom + ARROW_RUN, to.y + to.height),
    ];
    return { ...edge, points };
  };
  return {
    boxes,
    edges: drawn.map(route),
    width: Math.max(...sidesOf(graph, layers)),
    height: entry(bands, bands.size - 1).bottom,
  };
}
