import { classOf, type ClassInfo, type ClassMap } from "../model/classes";
import { findDefinition, type Definition } from "./owners";

/** Whether its metaclass is `ABCMeta` or derives from it. Only then are abstract methods counted. */
export function enforcesAbstract(classes: ClassMap, info: ClassInfo): boolean {
  return classOf(classes, info.metaclass).mro?.includes("abc.ABCMeta") ?? false;
}

const known = new WeakMap<ClassInfo, Definition[]>();

/** `ABCMeta` reads only the class's own names and its bases' lists, so it misses a plain mixin's. */
function stillAbstract(classes: ClassMap, info: ClassInfo): Definition[] {
  const { mro } = info;
  if (!mro || !enforcesAbstract(classes, info)) return [];
  const inherited = info.bases.flatMap((id) => known.get(classOf(classes, id)) ?? []);
  const names = new Set([
    ...info.attributes.filter(({ abstract }) => abstract).map(({ name }) => name),
    ...inherited.map(({ attribute }) => attribute.name),
  ]);
  return [...names]
    .sort()
    .flatMap((name) => findDefinition(classes, mro, name) ?? [])
    .filter(({ attribute }) => attribute.abstract);
}

/** As in `__abstractmethods__`, sorted by name. */
export function abstractMethods(classes: ClassMap, info: ClassInfo): Definition[] {
  // Backwards, the MRO has each base before its subclasses, so no recursion is needed.
  for (const id of info.mro?.toReversed() ?? []) {
    const ancestor = id === info.id ? info : classOf(classes, id);
    if (!known.has(ancestor)) known.set(ancestor, stillAbstract(classes, ancestor));
  }
  return known.get(info) ?? [];
}
