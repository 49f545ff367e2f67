import type { ClassInfo, ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { ownerDoubts } from "../lookup/doubts";
import { lineage, type Definition } from "../lookup/owners";

export interface Member extends Definition {
  /** Each thing that could change its owner. */
  doubts: Doubt[];
}

/** Each name in the `__dict__`s along the class's order, with the first class that has it. */
export function membersOf(classes: ClassMap, info: ClassInfo): Member[] {
  const members = new Map<string, Member>();
  for (const owner of lineage(classes, info)) {
    for (const attribute of owner.attributes) {
      const { name, stored } = attribute;
      if (stored && !members.has(name))
        members.set(name, { owner, attribute, doubts: ownerDoubts(classes, info, name) });
    }
  }
  return [...members.values()];
}

/** Each thing that could give the class names that are not listed. */
export function unlistedDoubts(classes: ClassMap, info: ClassInfo): Doubt[] {
  const altered = lineage(classes, info).flatMap(({ label: subject, alterations = [] }) =>
    alterations.map(({ by, place }): Doubt => ({ kind: "may-have-more", subject, by, place })),
  );
  return distinctDoubts([...info.doubts, ...altered]);
}
