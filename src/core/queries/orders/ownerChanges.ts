import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { findDefinition } from "../lookup/owners";

export interface OwnerChange {
  name: string;
  from: ClassInfo;
  to: ClassInfo;
}

/** The attributes that a search finds in another class when it follows another order. */
export function ownerChanges(
  classes: ClassMap,
  before: readonly ClassId[],
  after: readonly ClassId[],
): OwnerChange[] {
  const moved = before.filter((id, index) => id !== after[index]);
  const names = moved.flatMap((id) => classOf(classes, id).attributes.map(({ name }) => name));
  return [...new Set(names)].flatMap((name) => {
    const [from, to] = [before, after].map((order) => findDefinition(classes, order, name)?.owner);
    return from && to && from !== to ? [{ name, from, to }] : [];
  });
}
