import {
  classOf,
  type Attribute,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../model/classes";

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

/** The classes of its MRO, from the class itself. */
export function lineage(classes: ClassMap, info: ClassInfo): ClassInfo[] {
  return (info.mro ?? []).map((id) => classOf(classes, id));
}

export function isMethod({ kind }: Attribute): boolean {
  return kind === "method" || kind === "classmethod" || kind === "staticmethod";
}

/** The definition whose getter runs: another class's, for a property that only adds a setter to it. */
export function behindProperty(classes: ClassMap, found: Definition): Definition {
  const { getter, name } = found.attribute;
  return (
    (typeof getter === "object" &&
      classes.has(getter.of) &&
      findDefinition(classes, [getter.of], name)) ||
    found
  );
}

/** The unknown classes that a search along `order` meets before it finds the name. */
export function unknownBefore(
  classes: ClassMap,
  order: readonly ClassId[],
  name: string,
): ClassInfo[] {
  const found = findDefinition(classes, order, name);
  return order
    .slice(0, found ? order.indexOf(found.owner.id) : undefined)
    .map((id) => classOf(classes, id))
    .filter(({ origin }) => origin === "unknown");
}
