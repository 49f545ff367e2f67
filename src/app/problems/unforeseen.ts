import type { ClassInfo, ClassMap } from "../../core/model/classes";
import type { FailureCode } from "../../core/model/diagnostics";

/** A fix's title already names the classes that it leaves without an order. */
const FORESEEN = new Set<FailureCode>(["inconsistent-mro", "duplicate-base", "base-failed"]);

/** A class that fails after a change of bases for a new reason, as an enum or a dataclass can. */
export function unforeseenFailure(before: ClassMap, after: ClassMap): ClassInfo | undefined {
  return [...after.values()].find(
    ({ id, error }) =>
      error && !FORESEEN.has(error.kind) && error.kind !== before.get(id)?.error?.kind,
  );
}
