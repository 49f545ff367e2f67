import {
  classOf,
  type ClassId,
  type ClassInfo,
  type ClassMap,
  type WrittenBase,
} from "../../model/classes";
import type { Fix } from "../../model/diagnostics";
import { linearize } from "../../mro/c3";
import { depthFirst } from "../../mro/depthFirst";
import { readHeader, reorderEdits, type FileText } from "./header";
import { withHeirs } from "./heirs";

/** Positions in a class's `writtenBases`, in their new order. One that is left out is dropped. */
export type BaseOrder = readonly number[];

const GENERIC_ID = "typing.Generic";
const PROTOCOL_ID = "typing.Protocol";

function pickBases({ source }: ClassInfo, order: BaseOrder): WrittenBase[] {
  return order.flatMap((position) => source?.writtenBases[position] ?? []);
}

export function statementWith(info: ClassInfo, order: BaseOrder): string {
  const bases = pickBases(info, order).map(({ text }) => text);
  return `${info.name}(${bases.join(", ")})`;
}

export function isSubscripted({ text }: WrittenBase): boolean {
  return /^[^*(]+\[/.test(text);
}

function isTypingAlias(classes: ClassMap, base: WrittenBase): boolean {
  const isGeneric = (id: ClassId): boolean => classOf(classes, id).depthFirst.includes(GENERIC_ID);
  return isSubscripted(base) && base.ids.some(isGeneric);
}

function isGenericItself(base: WrittenBase): boolean {
  return isSubscripted(base) && base.ids.every((id) => id === GENERIC_ID);
}

/** False where what a base stands for depends on its position, as with `typing.List[int]`. */
function canReorder(classes: ClassMap, info: ClassInfo): boolean {
  const written = info.source?.writtenBases ?? [];
  const listed = written.flatMap(({ ids }) => ids);
  if (written.length < 2 || listed.some((id, index) => id !== info.bases[index])) return false;
  const hasAlias = written.some((base) => isTypingAlias(classes, base));
  return written.every((base) => {
    if (base.text.startsWith("*") || isGenericItself(base)) return true;
    return (
      base.ids.length === 1 && (!hasAlias || !isSubscripted(base) || isTypingAlias(classes, base))
    );
  });
}

function basesWith(classes: ClassMap, info: ClassInfo, order: BaseOrder): ClassId[] {
  const picked = pickBases(info, order);
  const listed = picked.flatMap((base, index) => {
    if (!isGenericItself(base)) return base.ids;
    // `Generic[T]` steps aside for a later generic base.
    const yields = picked.slice(index + 1).some((later) => isTypingAlias(classes, later));
    return yields
      ? []
      : base.ids.length > 0 || !info.bases.includes(PROTOCOL_ID)
        ? [GENERIC_ID]
        : [];
  });
  const writtenCount = info.source?.writtenBases.flatMap(({ ids }) => ids).length;
  return [...listed, ...info.bases.slice(writtenCount)];
}

/** CPython meets the bases' metaclasses from left to right, so even this depends on their order. */
function metaclassesClash(classes: ClassMap, info: ClassInfo, bases: readonly ClassId[]): boolean {
  const metaclasses = bases
    .map((id) => classOf(classes, id))
    .filter((base) => !base.classic && base.origin !== "unknown")
    .map((base) => classOf(classes, base.metaclass));
  let winner = metaclasses.find(({ id }) => id === info.metaclass) && metaclasses[0];
  for (const next of metaclasses) {
    if (!winner || winner.mro?.includes(next.id) || next.doubts.length > 0) continue;
    if (!next.mro?.includes(winner.id)) return true;
    winner = next;
  }
  return false;
}

function orderWith(
  info: ClassInfo,
  bases: readonly ClassId[],
  orderOf: (id: ClassId) => readonly ClassId[] | null,
): ClassId[] | null {
  if (bases.some((id) => !orderOf(id))) return null;
  const known = (id: ClassId): readonly ClassId[] => orderOf(id) ?? [];
  if (info.classic) return [info.id, ...depthFirst(bases, known)];
  const merged = new Set(bases).size === bases.length && linearize(bases, known);
  return merged && merged.ok ? [info.id, ...merged.order] : null;
}

/** The class's order if its bases were written this way, or null if Python would reject them. */
export function reorderedMro(
  classes: ClassMap,
  info: ClassInfo,
  order: BaseOrder,
): ClassId[] | null {
  if (!canReorder(classes, info)) return null;
  const bases = basesWith(classes, info, order);
  const clash = metaclassesClash(classes, info, bases);
  if (clash && !metaclassesClash(classes, info, info.bases)) return null;
  return orderWith(info, bases, (id) => classOf(classes, id).mro);
}

export interface Aftermath {
  /** The new orders of the class and of all that descend from it. */
  orders: Map<ClassId, ClassId[] | null>;
  /** The subclasses whose own statements would be rejected, and are not now. */
  broken: ClassInfo[];
}

export function aftermathOf(classes: ClassMap, info: ClassInfo, order: BaseOrder): Aftermath {
  const orders = new Map([[info.id, reorderedMro(classes, info, order)]]);
  const orderOf = (id: ClassId): ClassId[] | null =>
    orders.has(id) ? (orders.get(id) ?? null) : classOf(classes, id).mro;
  const basesFirst = withHeirs(classes, info)
    .filter(({ id }) => id !== info.id)
    .sort((a, b) => a.depthFirst.length - b.depthFirst.length);
  const broken: ClassInfo[] = [];
  for (const subclass of basesFirst) {
    const mro = orderWith(subclass, subclass.bases, orderOf);
    orders.set(subclass.id, mro);
    const wasSound = !subclass.error || subclass.error.kind === "base-failed";
    if (!mro && wasSound && subclass.bases.every(orderOf)) broken.push(subclass);
  }
  return { orders, broken };
}

/** The edit that writes the bases in a new order, or null if the header cannot be edited safely. */
export function reorderFix(info: ClassInfo, order: BaseOrder, file: FileText): Fix | null {
  const header = info.source && readHeader(info.source, file);
  if (!header) return null;
  const title = `Reorder the bases: ${statementWith(info, order)}`;
  return { title, edits: reorderEdits(header, order), changesBases: true };
}
