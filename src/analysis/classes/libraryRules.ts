import type { Machine } from "../core/machine";
import type { Arguments, Failure, PyClass } from "../core/values";

/** `type.__new__` itself, with the bases and keywords that a metaclass passes on. */
export type Create = (bases: readonly PyClass[], args: Arguments) => Failure | null;

export function applyLibraryRules(
  _: Machine,
  cls: PyClass,
  args: Arguments,
  create: Create,
): Failure | null {
  return create(cls.bases, args);
}
