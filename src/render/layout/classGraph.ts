import {
  classOf,
  OBJECT_ID,
  TYPE_ID,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../core/model/classes";
import type { Relation } from "../../core/model/facts";
import type { ObjectState } from "../../core/model/objects";
import type { PythonVersion } from "../../core/model/source";
import { DETAILS, detailsFor, measureCard, type Card, type DetailName } from "../cards/classCard";
import { measureObjects, seatsFor, type ObjectCard } from "../cards/objectCard";
import { anchorsFor, type Graph, type GraphEdge, type GraphNode } from "./graph";
import { objectLinks, relationLinks, unknownParts, virtualLinks } from "./links";

export interface ClassGraphOptions {
  /** The classes to draw, with their ancestors. By default, all those from the source. */
  only?: ReadonlySet<ClassId>;
  /** The classes whose cards show every attribute. */
  unfolded?: ReadonlySet<ClassId>;
  /** A class to draw even if no source class inherits from it. */
  include?: ClassId | null;
  /** Whether to draw metaclasses, and the links to them. */
  metaclasses?: boolean;
  /** Whether to link registered classes to their ABCs. */
  virtual?: boolean;
  /** The has-a and delegation links to draw. */
  relations?: readonly Relation[];
  objects?: readonly ObjectState[];
  /** What the objects are at other times. Room is kept for it, so that the picture holds still. */
  otherStates?: readonly ObjectState[];
  /** The classes to mark as abstract. */
  abstract?: ReadonlySet<ClassId>;
  python?: PythonVersion;
  /** How much each card shows. By default, the most that suits their number. */
  detail?: DetailName;
}

export interface ClassDrawing {
  cards: Card[];
  objectCards: ObjectCard[];
  /** The stand-ins for parts whose class is not known. */
  unknownParts: GraphNode[];
  graph: Graph;
  hasMetaclasses: boolean;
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
  isWanted: (info: ClassInfo) => boolean,
  edgesOf: (info: ClassInfo) => GraphEdge[],
): ClassInfo[] {
  const all = [...classes.values()];
  const drawn = new Set(all.filter(isWanted));
  // A set's iterator also visits what is added on the way.
  for (const info of drawn) for (const { to } of edgesOf(info)) drawn.add(classOf(classes, to));
  return all.filter((info) => drawn.has(info));
}

/** The cards of the source classes and their ancestors, and the graph to lay out for them. */
export function classGraph(classes: ClassMap, options: ClassGraphOptions = {}): ClassDrawing {
  const {
    only,
    unfolded,
    abstract,
    include = null,
    relations = [],
    objects = [],
    python = 3,
  } = options;
  const edgesOf = (info: ClassInfo): GraphEdge[] =>
    options.metaclasses ? [...baseEdges(info), ...metaclassEdges(classes, info)] : baseEdges(info);
  const isCore = ({ id, origin }: ClassInfo): boolean => only?.has(id) ?? origin === "source";
  const classLinks = [
    ...(options.virtual ? virtualLinks(classes, only) : []),
    ...relationLinks(relations),
  ];
  const links = [...classLinks, ...objectLinks(objects)];
  const objectCards = measureObjects(classes, objects);
  const seats = seatsFor(classes, options.otherStates ?? [], objectCards);
  const linked = links.flatMap(({ from, to }) => [from, to]);
  const included = new Set([include, ...linked, ...seats.map(({ near }) => near)]);
  const drawn = drawnClasses(classes, (info) => isCore(info) || included.has(info.id), edgesOf);
  const detail =
    DETAILS[options.detail ?? detailsFor(drawnClasses(classes, isCore, baseEdges).length)[0]];
  const cards = drawn.map((info) =>
    measureCard(
      info,
      detail,
      unfolded?.has(info.id) ?? false,
      python,
      abstract?.has(info.id) ?? false,
    ),
  );
  const parts = unknownParts(relations);
  const edges = drawn.flatMap(edgesOf);
  const graph: Graph = {
    nodes: [...cards, ...parts].map(({ id, width, height }) => ({ id, width, height })),
    edges: [...edges, ...anchorsFor(edges, classLinks)],
    links,
    seats,
  };
  const hasMetaclasses = drawn.some((info) => metaclassEdges(classes, info).length > 0);
  return { cards, objectCards, unknownParts: parts, graph, hasMetaclasses };
}
