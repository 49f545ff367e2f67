import {
  classOf,
  type Attribute,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../model/classes";

export interface Definition {
  owner: ClassInfo;
  attribute: Attribute;
}

const indexes = new WeakMap<ClassInfo, Map<string, Attribute>>();

export function ownAttribute(info: ClassInfo, name: string): Attribute | undefined {
  let index = indexes.get(info);
  if (!index) {
    index = new Map(info.attributes.map((attribute) => [attribute.name, attribute]));
    indexes.set(info, index);
  }
  return index.get(name);
}

/** Where a search along `order` stops: the first class whose `__dict__` has the name. */
export function findDefinition(
  classes: ClassMap,
  order: readonly ClassId[],
  name: string,
): Definition | null {
  for (const id of order) {
    const owner = classOf(classes, id);
    const attribute = ownAttribute(owner, name);
    if (attribute?.stored) return { owner, attribute };
  }
  return null;
}
