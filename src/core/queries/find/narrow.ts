import type { Analysis } from "../../model/analysis";
import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import type { CaughtClass, Facts } from "../../model/facts";

/** Each way in which a user may name a class. */
export function namesOfClass({
  name,
  module,
  qualname,
  id,
}: Pick<ClassInfo, "name" | "module" | "qualname" | "id">): string[] {
  return [name, qualname, `${module}.${qualname}`, id];
}

/** The source classes that `name` can mean: `Inner`, `Outer.Inner` or `shop.Outer.Inner`. */
export function classesNamed(classes: ClassMap, name: string): ClassInfo[] {
  return [...classes.values()].filter(
    (info) => info.origin === "source" && namesOfClass(info).includes(name),
  );
}

function narrowFacts(facts: Facts, kept: ReadonlySet<ClassId>): Facts {
  const narrowCaught = (caught: CaughtClass | null): CaughtClass | null =>
    caught?.classId && !kept.has(caught.classId) ? { ...caught, classId: null } : caught;
  return {
    ...facts,
    stores: facts.stores.filter(({ classId }) => kept.has(classId)),
    withoutDict: new Set([...facts.withoutDict].filter((id) => kept.has(id))),
    instantiations: facts.instantiations.filter(({ classId }) => kept.has(classId)),
    operations: facts.operations.filter(({ classId }) => kept.has(classId)),
    tries: facts.tries.map((clauses) =>
      clauses.map((clause) => ({ ...clause, caught: clause.caught.map(narrowCaught) })),
    ),
    bodies: new Map([...facts.bodies].filter(([id]) => kept.has(id))),
    relations: facts.relations.flatMap((relation) => {
      if (!kept.has(relation.from)) return [];
      if (relation.to === null || kept.has(relation.to)) return relation;
      return relation.kind === "delegates" ? { ...relation, to: null } : [];
    }),
  };
}

/** The given classes and all that they build on, with the diagnostics that may concern them. */
export function narrowTo(analysis: Analysis, chosen: readonly ClassInfo[]): Analysis {
  const kept = new Set<ClassId>(chosen.map((info) => info.id));
  // Iteration also visits the ids that are added on the way.
  for (const id of kept) {
    const { bases, mro, depthFirst, metaclass } = classOf(analysis.classes, id);
    for (const mentioned of [...bases, ...(mro ?? []), ...depthFirst, metaclass]) {
      kept.add(mentioned);
    }
  }
  return {
    facts: narrowFacts(analysis.facts, kept),
    classes: new Map([...analysis.classes].filter(([id]) => kept.has(id))),
    diagnostics: analysis.diagnostics.filter(({ classId }) => !classId || kept.has(classId)),
    // Their objects may be of classes that are left out.
    timelines: [],
  };
}
