import {
  classOf,
  OBJECT_ID,
  TYPE_ID,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../model/classes";
import type { PythonVersion } from "../model/source";
import { detailFor, measureCard, type Card } from "./card";
import type { Graph, GraphEdge } from "./graph";

export interface ClassGraphOptions {
  /** The classes whose cards show every attribute. */
  unfolded?: ReadonlySet<ClassId>;
  /** A class to draw even if no source class inherits from it. */
  include?: ClassId | null;
  /** Whether to draw metaclasses, and the links to them. */
  metaclasses?: boolean;
  python?: PythonVersion;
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

/** Only the class that brings a metaclass in is linked to it, as its subclasses all share it. */
function metaclassEdges(classes: ClassMap, info: ClassInfo): GraphEdge[] {
  const { id, metaclass, bases, classic } = info;
  if (classic || [TYPE_ID, id, ...bases].includes(metaclass)) return [];
  const inherited = bases.some((base) => classOf(classes, base).metaclass === metaclass);
  return inherited ? [] : [{ kind: "metaclass", from: id, to: metaclass }];
}

function drawnClasses(
  classes: ClassMap,
  include: ClassId | null,
  edgesOf: (info: ClassInfo) => GraphEdge[],
): ClassInfo[] {
  const all = [...classes.values()];
  const drawn = new Set(all.filter((info) => info.origin === "source" || info.id === include));
  // A set's iterator also visits what is added on the way.
  for (const info of drawn) for (const { to } of edgesOf(info)) drawn.add(classOf(classes, to));
  return all.filter((info) => drawn.has(info));
}

/** The cards of the source classes and their ancestors, and the graph to lay out for them. */
export function classGraph(
  classes: ClassMap,
  { unfolded, include = null, metaclasses = false, python = 3 }: ClassGraphOptions = {},
): { cards: Card[]; graph: Graph; hasMetaclasses: boolean } {
  const edgesOf = (info: ClassInfo): GraphEdge[] =>
    metaclasses ? [...baseEdges(info), ...metaclassEdges(classes, info)] : baseEdges(info);
  const drawn = drawnClasses(classes, include, edgesOf);
  const detail = detailFor(drawnClasses(classes, null, baseEdges).length);
  const cards = drawn.map((info) =>
    measureCard(info, detail, unfolded?.has(info.id) ?? false, python),
  );
  const nodes = cards.map(({ id, width, height }) => ({ id, width, height }));
  const hasMetaclasses = drawn.some((info) => metaclassEdges(classes, info).length > 0);
  return { cards, graph: { nodes, edges: drawn.flatMap(edgesOf) }, hasMetaclasses };
}
