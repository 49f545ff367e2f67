import { classOf, OBJECT_ID, type ClassInfo, type ClassMap } from "../../model/classes";
import { findDefinition, type Definition } from "../lookup/owners";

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

/** Each attribute that the two orders find in different classes. */
export function ownerDifferences(classes: ClassMap, info: ClassInfo): OwnerDifference[] {
  const start = firstDivergence(info);
  if (start === null || !info.mro) return [];
  const contested = info.depthFirst.slice(start).flatMap((id) => classOf(classes, id).attributes);
  const differences: OwnerDifference[] = [];
  for (const name of new Set(contested.map((attribute) => attribute.name))) {
    const depthFirst = findDefinition(classes, info.depthFirst, name);
    const c3 = findDefinition(classes, info.mro, name);
    if (depthFirst && c3 && depthFirst.owner !== c3.owner) {
      differences.push({ name, depthFirst, c3 });
    }
  }
  return differences;
}
