import { classOf, OBJECT_ID, type ClassId, type ClassInfo, type ClassMap } from "../model/classes";
import { detailFor, measureCard, type Card } from "./card";
import type { Graph, GraphEdge } from "./graph";

export interface ClassGraphOptions {
  /** The classes whose cards show every attribute. */
  unfolded?: ReadonlySet<ClassId>;
  /** A class to draw even if no source class inherits from it. */
  include?: ClassId | null;
}

/** `object` would join every family into one, so it is drawn only where it causes a failure. */
function drawnBases(info: ClassInfo): ClassId[] {
  const objectAtFault = info.error?.culprits.includes(OBJECT_ID) && info.bases.length > 1;
  return [...new Set(info.bases)].filter((id) => id !== OBJECT_ID || objectAtFault);
}

function baseEdges(info: ClassInfo): GraphEdge[] {
  return drawnBases(info).map((to) => {
    const edge: GraphEdge = { kind: "base", from: info.id, to };
    const positions = info.bases.flatMap((id, index) => (id === to ? [index + 1] : []));
    return info.bases.length > 1 ? { ...edge, label: positions.join(",") } : edge;
  });
}

function drawnClasses(classes: ClassMap, include: ClassId | null): ClassInfo[] {
  const all = [...classes.values()];
  const drawn = new Set(all.filter((info) => info.origin === "source" || info.id === include));
  // A set's iterator also visits what is added on the way.
  for (const info of drawn) for (const id of drawnBases(info)) drawn.add(classOf(classes, id));
  return all.filter((info) => drawn.has(info));
}

/** The cards of the source classes and their ancestors, and the graph to lay out for them. */
export function classGraph(
  classes: ClassMap,
  { unfolded, include = null }: ClassGraphOptions = {},
): { cards: Card[]; graph: Graph } {
  const drawn = drawnClasses(classes, include);
  const detail = detailFor(drawnClasses(classes, null).length);
  const cards = drawn.map((info) => measureCard(info, detail, unfolded?.has(info.id) ?? false));
  const nodes = cards.map(({ id, width, height }) => ({ id, width, height }));
  return { cards, graph: { nodes, edges: drawn.flatMap(baseEdges) } };
}
