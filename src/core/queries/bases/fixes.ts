import { classOf, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Fix } from "../../model/diagnostics";
import { merge } from "../../mro/c3";
import { contradiction } from "../orders/demands";
import { dropEdits, readHeader, type FileText } from "./header";
import { aftermathOf, isSubscripted, reorderFix, statementWith, type BaseOrder } from "./reorder";

export type TextOf = (file: string) => FileText | undefined;

/** A new list of bases for the failing class, or for one of its ancestors. */
interface Change {
  target: ClassInfo;
  order: BaseOrder;
}

function positionsOf({ source }: ClassInfo): number[] {
  return [...(source?.writtenBases.keys() ?? [])];
}

/** If any order of the bases works, the one in which their own orders merge does. */
function mergedOrder(classes: ClassMap, info: ClassInfo): Change[] {
  const merged = merge(info.bases.map((id) => classOf(classes, id).mro ?? []));
  if (!merged.ok) return [];
  const rank = (position: number): number =>
    merged.order.findIndex((id) => info.source?.writtenBases[position]?.ids.includes(id));
  return [{ target: info, order: positionsOf(info).sort((a, b) => rank(a) - rank(b)) }];
}

/** Without repeats, and then also without each base that a later one inherits from. */
function withoutRedundant(classes: ClassMap, info: ClassInfo): Change[] {
  const written = info.source?.writtenBases ?? [];
  const keep = (alsoInherited: boolean): number[] =>
    written.flatMap((base, position) => {
      const [id, ...more] = base.ids;
      if (id === undefined || more.length > 0) return [position];
      if (written.slice(0, position).some(({ ids }) => ids.includes(id))) return [];
      // Type arguments and `Protocol` mean something even where the class is inherited anyway.
      if (!alsoInherited || isSubscripted(base) || id === "typing.Protocol") return [position];
      const later = written.slice(position + 1).flatMap(({ ids }) => ids);
      const inherited = later.some((one) => one !== id && classOf(classes, one).mro?.includes(id));
      return inherited ? [] : [position];
    });
  const [distinct, needed] = [keep(false), keep(true)];
  const orders = needed.length < distinct.length ? [distinct, needed] : [distinct];
  return orders
    .filter((order) => order.length < written.length)
    .map((order) => ({ target: info, order }));
}

/** Where the bases disagree among themselves, only a change to an ancestor can help. */
function ancestorSwaps(classes: ClassMap, info: ClassInfo): Change[] {
  return (contradiction(classes, info) ?? []).flatMap(({ kind, by, before, after }) => {
    const target = classOf(classes, by);
    if (kind === "inherits" || target === info) return [];
    const leadsTo = (id: string): number =>
      target.source?.writtenBases.findIndex(({ ids }) =>
        ids.some((base) => classOf(classes, base).mro?.includes(id)),
      ) ?? -1;
    const listed = (id: string): number =>
      target.source?.writtenBases.findIndex(({ ids }) => ids.includes(id)) ?? -1;
    const [a = -1, b = -1] = [before, after].map(kind === "lists" ? listed : leadsTo);
    if (a < 0 || b < 0 || a === b) return [];
    return [{ target, order: positionsOf(target).with(a, b).with(b, a) }];
  });
}

function fixFor({ target, order }: Change, textOf: TextOf): Fix | null {
  const { source } = target;
  const text = source && textOf(source.file);
  if (!source || text === undefined) return null;
  const dropped = positionsOf(target).filter((position) => !order.includes(position));
  if (dropped.length === 0) return reorderFix(target, order, text);
  const header = readHeader(source, text);
  const noun = dropped.length === 1 ? "base" : "bases";
  const title = `Drop the redundant ${noun}: ${statementWith(target, order)}`;
  return header && { title, edits: dropEdits(header, dropped), changesBases: true };
}

/** Edits after which a rejected class has an order. A title names any subclass that would not. */
export function orderFixes(classes: ClassMap, info: ClassInfo, textOf: TextOf): Fix[] {
  const kind = info.error?.kind;
  if (kind !== "inconsistent-mro" && kind !== "duplicate-base") return [];
  const checked = (changes: Change[]): Fix[] =>
    changes.flatMap((change) => {
      const { orders, broken } = aftermathOf(classes, change.target, change.order);
      const fix = orders.get(info.id) && fixFor(change, textOf);
      if (!fix) return [];
      const names = broken.map(({ name }) => name).join(", ");
      return [names ? { ...fix, title: `${fix.title}, which breaks ${names}` } : fix];
    });
  const own = checked([...mergedOrder(classes, info), ...withoutRedundant(classes, info)]);
  if (own.length > 0 || kind === "duplicate-base") return own;
  return [
    ...new Map(checked(ancestorSwaps(classes, info)).map((fix) => [fix.title, fix])).values(),
  ];
}
