import type { PyClass } from "../../evaluator/heap/values";
import type { ClassId } from "../../model/classes";
import type { BodyFacts, CaughtClass, ExceptClause, Facts } from "../../model/facts";
import { scanFile } from "../../summaries/scan";
import type { Ids } from "../ids";
import { lacksDict } from "./layouts";
import type { ModuleUses, ResolvedClause } from "./moduleUses";

function withIds<Fact extends { cls: PyClass }>(
  uses: readonly Fact[],
  ids: Ids,
): (Omit<Fact, "cls"> & { classId: ClassId })[] {
  return uses
    .filter(({ cls }) => ids.has(cls))
    .map(({ cls, ...fact }) => ({ ...fact, classId: ids.get(cls) ?? "" }));
}

function describeTries(tries: readonly ResolvedClause[][], ids: Ids): ExceptClause[][] {
  const numbers = new Map<PyClass, number>();
  const numberOf = (cls: PyClass): number =>
    numbers.get(cls) ?? numbers.set(cls, numbers.size).size - 1;
  const describe = (cls: PyClass | null): CaughtClass | null =>
    cls && { name: cls.name, classId: ids.get(cls) ?? null, lineage: cls.mro.map(numberOf) };
  return tries.map((clauses) =>
    clauses.map((clause) => ({ ...clause, caught: clause.caught.map(describe) })),
  );
}

export function bodyOf({ creation }: PyClass): BodyFacts | undefined {
  if (!creation?.statement || !creation.scope.source.inProject) return undefined;
  return scanFile(creation.scope.source).bodies.get(creation.statement);
}

/** What some modules do with the classes in `ids`. `own` are those whose every problem is wanted. */
export function gatherFacts(
  uses: readonly ModuleUses[],
  own: readonly ModuleUses[],
  ids: Ids,
): Omit<Facts, "relations"> {
  const bodies = new Map<ClassId, BodyFacts>();
  const withoutDict = new Set<ClassId>();
  for (const [cls, id] of ids) {
    const body = bodyOf(cls);
    if (body) bodies.set(id, body);
    if (body && lacksDict(cls)) withoutDict.add(id);
  }
  return {
    instantiations: uses.flatMap(({ instantiations }) => withIds(instantiations, ids)),
    operations: uses.flatMap(({ operations }) => withIds(operations, ids)),
    tries: describeTries(
      own.flatMap(({ tries }) => tries),
      ids,
    ),
    superFaults: own.flatMap(({ superFaults }) => superFaults),
    stores: uses.flatMap(({ stores }) => withIds(stores, ids)),
    plainObjects: uses.flatMap(({ plainObjects }) => plainObjects),
    withoutDict,
    bodies,
  };
}
