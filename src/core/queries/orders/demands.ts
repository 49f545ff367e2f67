import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { underC3 } from "./classic";

/** One class statement's demand that a class come before another. */
export interface Demand {
  /** `by` inherits from `after`, lists both as bases, or merely has them so in its own order. */
  kind: "inherits" | "lists" | "settled";
  before: ClassId;
  after: ClassId;
  by: ClassId;
}

type Demands = (before: ClassId) => Demand[];

/** What the statements of a class and of its ancestors say outright. */
function statedDemands(classes: ClassMap, info: ClassInfo): Demands {
  const stated = new Map<ClassId, Demand[]>();
  const add = (demand: Demand): void => {
    const known = stated.get(demand.before);
    if (known) known.push(demand);
    else stated.set(demand.before, [demand]);
  };
  // A classic ancestor passes on its depth-first order, which may go against its own statement.
  const lineage = info.depthFirst
    .map((id) => classOf(classes, id))
    .filter(({ classic }) => info.classic || !classic);
  for (const { id, bases } of lineage) {
    for (const after of bases) add({ kind: "inherits", before: id, after, by: id });
  }
  for (const { id, bases } of lineage) {
    for (const [index, before] of bases.entries()) {
      for (const after of bases.slice(index + 1)) add({ kind: "lists", before, after, by: id });
    }
  }
  return (before) => stated.get(before) ?? [];
}

/** The order that a base brings to a class's merge. */
export function orderBrought(classes: ClassMap, info: ClassInfo, base: ClassId): ClassId[] | null {
  const own = classOf(classes, base);
  return (info.classic ? underC3(classes, own) : own).mro;
}

/** Adds what the ancestors' orders have settled, each credited to the earliest that did so. */
function withSettled(classes: ClassMap, info: ClassInfo, stated: Demands): Demands {
  const orders = info.depthFirst
    .slice(1)
    .map((id) => classOf(classes, id))
    .filter(({ id, bases, classic }) =>
      classic && !info.classic ? isBaseOfNewStyle(classes, info, id) : bases.length > 1,
    )
    .map(({ id }) => ({ by: id, order: orderBrought(classes, info, id) ?? [] }))
    .sort((a, b) => a.order.length - b.order.length);
  return (before) => [
    ...stated(before),
    ...orders.flatMap(({ by, order }) =>
      order
        .slice(order.indexOf(before) + 1 || order.length)
        .map((after): Demand => ({ kind: "settled", before, after, by })),
    ),
  ];
}

function isBaseOfNewStyle(classes: ClassMap, info: ClassInfo, id: ClassId): boolean {
  return info.depthFirst.some((other) => {
    const { classic, bases } = classOf(classes, other);
    return !classic && bases.includes(id);
  });
}

function shortestChain(demands: Demands, from: ClassId, to: ClassId): Demand[] | null {
  const reachedBy = new Map<ClassId, Demand | null>([[from, null]]);
  // A map's iterator also visits what is added on the way.
  for (const id of reachedBy.keys()) {
    for (const demand of demands(id)) {
      if (demand.after === to) {
        const chain = [demand];
        for (let link = reachedBy.get(id); link; link = reachedBy.get(link.before))
          chain.push(link);
        return chain.reverse();
      }
      if (!reachedBy.has(demand.after)) reachedBy.set(demand.after, demand);
    }
  }
  return null;
}

/** The fewest demands that put one class before another. Null if only the merge's choice does. */
export function whyBefore(
  classes: ClassMap,
  info: ClassInfo,
  first: ClassId,
  second: ClassId,
): Demand[] | null {
  const stated = statedDemands(classes, info);
  return (
    shortestChain(stated, first, second) ??
    shortestChain(withSettled(classes, info, stated), first, second)
  );
}

/**
 * The shortest circle of demands, or null if there is none. An ancestor's order is blamed only
 * where the statements alone do not contradict each other.
 */
export function contradiction(classes: ClassMap, info: ClassInfo): Demand[] | null {
  const stated = statedDemands(classes, info);
  for (const demands of [stated, withSettled(classes, info, stated)]) {
    let shortest: Demand[] | null = null;
    for (const id of info.depthFirst) {
      const circle = shortestChain(demands, id, id);
      if (circle && (!shortest || circle.length < shortest.length)) shortest = circle;
      if (shortest?.length === 2) break;
    }
    if (shortest) return shortest;
  }
  return null;
}

export function describeDemand(classes: ClassMap, { kind, before, after, by }: Demand): string {
  const [first, second, author] = [before, after, by].map((id) => classOf(classes, id).label);
  if (kind === "inherits") return `${first} inherits from ${second}.`;
  if (kind === "lists") return `${author} lists ${first} before ${second}.`;
  return `${author}’s own order has ${first} before ${second}, and its subclasses must keep that.`;
}
