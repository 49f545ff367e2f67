import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { linearize } from "../../mro/c3";

const counterparts = new WeakMap<ClassInfo, ClassInfo>();

/**
 * The class with C3's order as its `mro`. Only a classic class differs from its counterpart, whose
 * `mro` is null if C3 would reject the class or one of its ancestors.
 */
export function underC3(classes: ClassMap, info: ClassInfo): ClassInfo {
  if (!info.classic || !info.mro) return info;
  let counterpart = counterparts.get(info);
  if (!counterpart) {
    counterpart = { ...info, mro: c3Order(classes, info) };
    counterparts.set(info, counterpart);
  }
  return counterpart;
}

function c3Order(classes: ClassMap, { id, bases }: ClassInfo): ClassId[] | null {
  const orders = new Map<ClassId, ClassId[]>();
  for (const base of bases) {
    const { mro } = underC3(classes, classOf(classes, base));
    if (!mro || orders.has(base)) return null;
    orders.set(base, mro);
  }
  const merged = linearize(bases, (base) => orders.get(base) ?? []);
  return merged.ok ? [id, ...merged.order] : null;
}
