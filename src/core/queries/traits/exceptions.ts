import type { ClassId, ClassInfo, ClassMap } from "../../model/classes";
import type { CaughtClass, ExceptClause } from "../../model/facts";
import { lineage } from "../lookup/owners";

const ROOT: ClassId = "builtins.BaseException";

export function isException({ mro }: ClassInfo): boolean {
  return mro?.includes(ROOT) ?? false;
}

export interface ExceptionBranch {
  info: ClassInfo;
  children: ExceptionBranch[];
  /** It has several bases, and what follows it is shown under an earlier one. */
  repeated: boolean;
}

/** The ways from `BaseException` down to the class. */
export function exceptionTree(classes: ClassMap, info: ClassInfo): ExceptionBranch | null {
  const family = lineage(classes, info).filter(isException);
  const seen = new Set<ClassId>();
  const branch = (node: ClassInfo): ExceptionBranch => {
    const repeated = seen.has(node.id);
    seen.add(node.id);
    const children = repeated ? [] : family.filter(({ bases }) => bases.includes(node.id));
    return { info: node, children: children.map(branch), repeated };
  };
  const root = family.find(({ id }) => id === ROOT);
  return root ? branch(root) : null;
}

export interface Catch {
  clause: ExceptClause;
  /** The class in the clause that it is, or inherits from. */
  as: CaughtClass;
  /** An earlier clause of the same `try` that takes it first, or may if it is not resolved. */
  earlier: { clause: ExceptClause; certain: boolean } | null;
  /** The clauses of `try` statements inside its own, which get what is raised in their blocks first. */
  inner: ExceptClause[];
}

export interface Catches {
  catches: Catch[];
  /** How many other clauses name something that is not resolved. */
  unresolved: number;
}

/** The `except` clauses that match a class. Only the order counts: `register` has no effect. */
export function catchesOf(tries: readonly ExceptClause[][], info: ClassInfo): Catches {
  const matchIn = ({ caught }: ExceptClause): CaughtClass | null =>
    caught.find((one) => one?.classId && info.mro?.includes(one.classId)) ?? null;
  const isUnresolved = (clause: ExceptClause): boolean =>
    clause.caught.includes(null) && !matchIn(clause);
  const takers = tries.flatMap(
    (clauses) => clauses.find(matchIn) ?? clauses.find(isUnresolved) ?? [],
  );
  const inside = ([first]: readonly ExceptClause[]): ExceptClause[] =>
    takers.filter(
      ({ place: { file, line } }) =>
        file === first?.place.file && line > first.tryLine && line < first.place.line,
    );
  const catches = tries.flatMap((clauses) =>
    clauses.flatMap((clause, index): Catch[] => {
      const as = matchIn(clause);
      if (!as) return [];
      const above = clauses.slice(0, index);
      const first = above.find(matchIn) ?? above.find(isUnresolved);
      return [
        {
          clause,
          as,
          earlier: first ? { clause: first, certain: !isUnresolved(first) } : null,
          inner: inside(clauses),
        },
      ];
    }),
  );
  // By line, an inner clause comes before those around it.
  catches.sort(({ clause: { place: a } }, { clause: { place: b } }) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
  return { catches, unresolved: tries.flat().filter(isUnresolved).length };
}
