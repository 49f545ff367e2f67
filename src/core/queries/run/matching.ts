import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import type { ObservedClass } from "../../model/run";

function couldBe({ name, qualname, module, made }: ObservedClass, info: ClassInfo): boolean {
  if (!made)
    return info.origin === "library" && info.module === module && info.qualname === qualname;
  if (info.source?.file !== made.file || (info.name !== name && info.name !== made.name)) {
    return false;
  }
  return info.source.span.line <= made.line && made.line <= info.source.span.endLine;
}

/** The id of each observed class: that of the same class in the analysis, or else a new one. */
export function matchClasses(classes: ClassMap, observed: readonly ObservedClass[]): ClassId[] {
  const free = new Set(classes.values());
  const matches = new Map<ObservedClass, ClassId>();
  const pair = (fits: (cls: ObservedClass, info: ClassInfo) => boolean): void => {
    for (const cls of observed) {
      if (matches.has(cls)) continue;
      const info = [...free].find((other) => couldBe(cls, other) && fits(cls, other));
      if (!info) continue;
      matches.set(cls, info.id);
      free.delete(info);
    }
  };
  // One statement can make many classes, which their ancestors' names tell apart.
  pair(
    ({ mro }, info) =>
      mro.map((position) => observed[position]?.name).join() ===
      info.mro?.map((id) => classOf(classes, id).name).join(),
  );
  pair(() => true);

  const taken = new Set(classes.keys());
  const newId = ({ module, qualname }: ObservedClass): ClassId => {
    const stem = `${module}.${qualname}`;
    let id = stem;
    for (let count = 2; taken.has(id); count++) id = `${stem}#${count}`;
    taken.add(id);
    return id;
  };
  return observed.map((cls) => matches.get(cls) ?? newId(cls));
}
