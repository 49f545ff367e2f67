import type { ClassId, ClassInfo, ClassMap } from "../../model/classes";

export function sourceClasses(classes: ClassMap): ClassInfo[] {
  return [...classes.values()].filter(({ origin }) => origin === "source");
}

/** Inheritance read downwards. Library classes count only on the way to a source class. */
export class Descendants {
  private readonly children = new Map<ClassId, ClassId[]>();

  constructor(classes: ClassMap, members: readonly ClassInfo[]) {
    const reached = new Set(members.map(({ id }) => id));
    // A set's iterator also visits what is added on the way.
    for (const id of reached) {
      for (const base of new Set(classes.get(id)?.bases)) {
        const siblings = this.children.get(base);
        if (siblings) siblings.push(id);
        else this.children.set(base, [id]);
        reached.add(base);
      }
    }
  }

  direct(id: ClassId): readonly ClassId[] {
    return this.children.get(id) ?? [];
  }

  /** The class and all under it, nearest first, each with the base through which it was reached. */
  tree(root: ClassId): Map<ClassId, ClassId | null> {
    const tree = new Map<ClassId, ClassId | null>([[root, null]]);
    for (const id of tree.keys()) {
      for (const child of this.direct(id)) if (!tree.has(child)) tree.set(child, id);
    }
    return tree;
  }
}
