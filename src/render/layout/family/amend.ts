import { entry, groupBy, type Graph, type GraphEdge, type GraphNode } from "../graph";
import type { Layers, Slot } from "./layers";

/** How a family was laid out. */
export interface Plan {
  graph: Graph;
  layers: Layers;
  /** The gap under each layer. */
  gaps: number[];
}

/** The stretch of a layer that a node or a passing edge takes. */
interface Span {
  slot: Slot;
  width: number;
}

/** The least that is left between two things in a layer. */
const CLEAR = { nodes: 24, mixed: 8, edges: 6 };

function clearance(a: number, b: number): number {
  if (a > 0 && b > 0) return CLEAR.nodes;
  return a + b > 0 ? CLEAR.mixed : CLEAR.edges;
}

/** The free centre nearest to `wanted`, within `widest` if there is one. */
function freePlace(row: readonly Span[], width: number, wanted: number, widest: number): number {
  const reach = (other: Span): number => (other.width + width) / 2 + clearance(other.width, width);
  const overhang = (x: number): number => Math.max(0, x + width / 2 - widest);
  const beside = row.flatMap((other) => [other.slot.x - reach(other), other.slot.x + reach(other)]);
  const place = [wanted, width / 2, ...beside]
    .filter((x) => x >= width / 2)
    .toSorted((a, b) => overhang(a) - overhang(b) || Math.abs(a - wanted) - Math.abs(b - wanted))
    .find((x) => row.every((other) => Math.abs(other.slot.x - x) >= reach(other) - 0.5));
  return place ?? wanted;
}

/** Moves to the right what a node that has grown would touch. */
function pushApart(row: Span[]): void {
  row.sort((a, b) => a.slot.x - a.width / 2 - (b.slot.x - b.width / 2));
  row.forEach(({ slot, width }, index) => {
    const last = row[index - 1];
    if (!last) return;
    // What was laid out closer than a newcomer may be is left as it is.
    const gap = last.width > 0 && width > 0 ? CLEAR.nodes : CLEAR.edges;
    slot.x = Math.max(slot.x, last.slot.x + (last.width + width) / 2 + gap);
  });
}

function basesFirst(nodes: readonly GraphNode[], upward: Map<string, GraphEdge[]>): GraphNode[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const sorted = new Set<GraphNode>();
  const visit = (node: GraphNode): void => {
    if (sorted.has(node)) return;
    for (const { to } of upward.get(node.id) ?? []) visit(entry(byId, to));
    sorted.add(node);
  };
  nodes.forEach(visit);
  return [...sorted];
}

/**
 * Leaves every node and edge where it was, and puts the new ones in the gaps. `formerId` gives a
 * node's id in the plan. Null if a node can no longer be in its layer.
 */
export function amendLayers(
  graph: Graph,
  plan: Plan,
  formerId: (id: string) => string,
  widest: number,
): Layers | null {
  const rows: Span[][] = [];
  const rowAt = (layer: number): Span[] => (rows[layer] ??= []);
  const take = (slot: Slot, width: number): Slot => {
    rowAt(slot.layer).push({ slot, width });
    return slot;
  };
  const { slots, crossings }: Layers = { slots: new Map(), crossings: new Map() };

  const formerWidths = new Map(plan.graph.nodes.map(({ id, width }) => [id, width]));
  for (const { id, width } of graph.nodes) {
    const slot = plan.layers.slots.get(formerId(id));
    const growth = width - (formerWidths.get(formerId(id)) ?? width);
    if (slot) slots.set(id, take({ ...slot, x: slot.x + growth / 2 }, width));
  }
  const formerWays = new Map(
    [...plan.layers.crossings].map(([{ from, to }, way]) => [`${from}\n${to}`, way]),
  );
  for (const edge of graph.edges) {
    const way = formerWays.get(`${formerId(edge.from)}\n${formerId(edge.to)}`);
    if (way)
      crossings.set(
        edge,
        way.map((slot) => take({ ...slot }, 0)),
      );
  }
  rows.forEach(pushApart);

  const upward = groupBy(graph.edges, (edge) => edge.from);
  for (const { id, width } of basesFirst(graph.nodes, upward)) {
    if (slots.has(id)) continue;
    const bases = (upward.get(id) ?? []).map(({ to }) => entry(slots, to));
    const heirs = graph.edges.flatMap(({ from, to }) => (to === id ? (slots.get(from) ?? []) : []));
    const relatives = [...bases, ...heirs];
    const wanted = relatives.reduce((sum, { x }) => sum + x, 0) / Math.max(1, relatives.length);
    const placeIn = (layer: number): number =>
      freePlace(rowAt(layer), width, Math.round(wanted), widest);
    const lowest = Math.min(rows.length, ...heirs.map(({ layer }) => layer - 1));
    let layer = Math.max(0, ...bases.map((base) => base.layer + 1));
    while (layer < lowest && placeIn(layer) + width / 2 > widest) layer++;
    slots.set(id, take({ x: placeIn(layer), layer }, width));
  }

  for (const edge of graph.edges) {
    const [from, to] = [entry(slots, edge.from), entry(slots, edge.to)];
    if (from.layer <= to.layer) return null;
    if (crossings.has(edge)) continue;
    const way: Slot[] = [];
    for (let layer = from.layer - 1; layer > to.layer; layer--) {
      const { x } = way.at(-1) ?? from;
      const wanted = Math.round(x + (to.x - x) / (layer - to.layer + 1));
      way.push(take({ x: freePlace(rowAt(layer), 0, wanted, widest), layer }, 0));
    }
    crossings.set(edge, way);
  }
  return { slots, crossings };
}
