import type { Create } from "../extension/plugin";
import { markAltered, metaclassOf } from "../heap/hierarchy";
import type { Arguments, Failure, PyClass } from "../heap/values";
import type { Machine } from "../machine";

/** A recorded metaclass that does something as it makes a class, of which no plugin tells. */
function isOpaque(vm: Machine, metaclass: PyClass): boolean {
  const { facts, module } = metaclass;
  if (!facts || module === "builtins" || vm.plugins.ofClass("metaclasses", metaclass)) return false;
  return Boolean(facts.members.__new__ ?? facts.members.__init__);
}

/** Calls `create` inside the hooks of the class's metaclasses, and then those of its ancestors. */
export function createWithHooks(
  vm: Machine,
  cls: PyClass,
  given: Arguments,
  create: Create,
): Failure | null {
  const { mro } = metaclassOf(vm, cls);
  const opaque = mro.find((metaclass) => isOpaque(vm, metaclass));
  if (opaque) markAltered(cls, { by: `the metaclass ${opaque.name}`, reach: "data" });
  // Such a metaclass may take the statement's keywords for itself.
  const args = opaque ? { ...given, keywords: new Map(), moreKeywords: true } : given;

  const outermost = vm.plugins
    .along("metaclasses", mro)
    .reduceRight<Create>(
      (inner, hook) => (bases, passed) => hook(vm, { cls, bases, args: passed }, inner),
      create,
    );
  let failure = outermost(cls.bases, args);
  for (const hook of vm.plugins.along("initSubclass", cls.mro.slice(1))) failure ??= hook(vm, cls);
  return failure;
}
