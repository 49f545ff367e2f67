import type { ClassId, ClassInfo, ClassMap } from "../../core/model/classes";

/** From the id that a class had to the one that it has. */
export type Renames = ReadonlyMap<ClassId, ClassId>;

/** The source classes that `other` does not have as such, by where their statements start. */
function onlyIn(classes: ClassMap, other: ClassMap): [string, ClassInfo][] {
  const own = [...classes.values()].filter(({ id, source }) => source && !other.get(id)?.source);
  return own.map((info) => {
    const { file, span } = info.source ?? {};
    return [`${file}:${span?.line}:${span?.column}`, info];
  });
}

/** A class that arrives where another has left is that one, under a new name. */
export function renamesBetween(before: ClassMap, now: ClassMap): Renames {
  const arrived = new Map(onlyIn(now, before));
  const renames = new Map<ClassId, ClassId>();
  for (const [place, { id }] of onlyIn(before, now)) {
    const heir = arrived.get(place);
    arrived.delete(place);
    if (heir) renames.set(id, heir.id);
  }
  return renames;
}

export function losesClass(before: ClassMap, now: ClassMap, renames: Renames): boolean {
  return onlyIn(before, now).some(([, { id }]) => !renames.has(id));
}

/** For each class, a key that outlasts its renames. */
export type ClassKeys = ReadonlyMap<ClassId, number>;

let lastKey = 0;

export function keysAfter(keys: ClassKeys, classes: ClassMap, renames: Renames): ClassKeys {
  const carried = new Map([...keys].map(([id, key]) => [renames.get(id) ?? id, key]));
  return new Map([...classes.keys()].map((id) => [id, carried.get(id) ?? ++lastKey]));
}
