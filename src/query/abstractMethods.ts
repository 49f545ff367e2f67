import { classOf, type ClassInfo, type ClassMap } from "../model/classes";
import { findDefinition, type Definition } from "./owners";

/** Whether its metaclass is `ABCMeta` or derives from it. Only then are abstract methods counted. */
export function enforcesAbstract(classes: ClassMap, info: ClassInfo): boolean {
  return classOf(classes, info.metaclass).mro?.includes("abc.ABCMeta") ?? false;
}

const known = new WeakMap<ClassInfo, Definition[]>();

/**
 * As in `__abstractmethods__`, sorted by name. `ABCMeta` looks only at the class's own names and
 * at its bases' lists, so it misses an abstract method of a plain mixin.
 */
export function abstractMethods(classes: ClassMap, info: ClassInfo): Definition[] {
  const { mro } = info;
  if (!mro || !enforcesAbstract(classes, info)) return [];
  const cached = known.get(info);
  if (cached) return cached;
  const inherited = info.bases.flatMap((id) => abstractMethods(classes, classOf(classes, id)));
  const names = new Set([
    ...info.attributes.filter(({ abstract }) => abstract).map(({ name }) => name),
    ...inherited.map(({ attribute }) => attribute.name),
  ]);
  const found = [...names]
    .sort()
    .flatMap((name) => findDefinition(classes, mro, name) ?? [])
    .filter(({ attribute }) => attribute.abstract);
  known.set(info, found);
  return found;
}
