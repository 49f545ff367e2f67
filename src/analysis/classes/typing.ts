import type { Machine } from "../core/machine";
import type { Failure, PyClass, Value } from "../core/values";

export function typingEntries(
  _vm: Machine,
  _cls: PyClass,
  value: Value,
  _index: number,
  _all: readonly Value[],
): PyClass[] | Failure | null {
  return value.kind === "alias" ? [value.origin] : null;
}
