import type { PyClass } from "../evaluator/heap/values";
import type { ClassId } from "../model/classes";
import { spanOf } from "../syntax/walk";

/** The classes of a result, in its order. */
export type Ids = ReadonlyMap<PyClass, ClassId>;

/** By file and line. A class that a call makes comes before the statement on the same line. */
function inSourceOrder(classes: Iterable<PyClass>): PyClass[] {
  const rows = [...classes].flatMap((cls) => {
    if (!cls.creation?.scope.source.inProject) return [];
    const { scope, range, statement } = cls.creation;
    const rank = 2 * spanOf(scope.source.parsed, range).line + (statement ? 1 : 0);
    return [{ cls, path: scope.source.path, rank }];
  });
  rows.sort((a, b) => (a.path === b.path ? a.rank - b.rank : a.path < b.path ? -1 : 1));
  return rows.map(({ cls }) => cls);
}

/** The project's classes come first. Those that share a dotted name are numbered. */
export function assignIds(shown: ReadonlySet<PyClass>): Ids {
  const ids = new Map<PyClass, ClassId>();
  for (const cls of [...inSourceOrder(shown), ...shown]) ids.set(cls, "");
  const counts = new Map<string, number>();
  const assign = (cls: PyClass): void => {
    const dotted = cls.module ? `${cls.module}.${cls.qualname}` : cls.qualname;
    const stem = cls.origin === "unknown" ? `?${dotted}` : dotted;
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    ids.set(cls, count === 1 ? stem : `${stem}#${count}`);
  };
  // The built-in classes go first, as code elsewhere knows their ids.
  for (const cls of shown) if (cls.ref?.startsWith("builtins:")) assign(cls);
  for (const [cls, id] of ids) if (!id) assign(cls);
  return ids;
}
