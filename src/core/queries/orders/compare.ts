import {
  classOf,
  OBJECT_ID,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../model/classes";
import type { Definition } from "../lookup/owners";

export interface OwnerDifference {
  name: string;
  depthFirst: Definition;
  c3: Definition;
}

/** The first position at which the two orders part, or null. A final `object` is no difference. */
export function firstDivergence(info: ClassInfo): number | null {
  const c3 = info.mro?.at(-1) === OBJECT_ID ? info.mro.slice(0, -1) : info.mro;
  const position = c3?.findIndex((id, index) => id !== info.depthFirst[index]) ?? -1;
  return position < 0 ? null : position;
}

/** What a search along `order` finds for every name. */
function definitionsAlong(classes: ClassMap, order: readonly ClassId[]): Map<string, Definition> {
  const found = new Map<string, Definition>();
  for (const id of order) {
    const owner = classOf(classes, id);
    for (const attribute of owner.attributes) {
      if (attribute.stored && !found.has(attribute.name))
        found.set(attribute.name, { owner, attribute });
    }
  }
  return found;
}

/** Each attribute that the two orders find in different classes. */
export function ownerDifferences(classes: ClassMap, info: ClassInfo): OwnerDifference[] {
  const start = firstDivergence(info);
  if (start === null || !info.mro) return [];
  const contested = new Set<string>();
  for (const id of info.depthFirst.slice(start)) {
    for (const { name } of classOf(classes, id).attributes) contested.add(name);
  }
  const byDepth = definitionsAlong(classes, info.depthFirst);
  const byC3 = definitionsAlong(classes, info.mro);
  const differences: OwnerDifference[] = [];
  for (const name of contested) {
    const depthFirst = byDepth.get(name);
    const c3 = byC3.get(name);
    if (depthFirst && c3 && depthFirst.owner !== c3.owner) {
      differences.push({ name, depthFirst, c3 });
    }
  }
  return differences;
}
