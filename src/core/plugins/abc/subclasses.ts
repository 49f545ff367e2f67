import type { Truth } from "../../evaluator/evaluate/truth";
import { findMember, isFullyKnown } from "../../evaluator/heap/hierarchy";
import type { PyClass } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

/** The methods that make a class a subclass of each of these, and without which it is none. */
const BY_METHODS: Record<string, string[]> = {
  Callable: ["__call__"],
  Hashable: ["__hash__"],
  Iterable: ["__iter__"],
  Iterator: ["__iter__", "__next__"],
  Sized: ["__len__"],
  Container: ["__contains__"],
  Collection: ["__len__", "__iter__", "__contains__"],
  Awaitable: ["__await__"],
};

function registrations(cls: PyClass, vm: Machine): PyClass[] {
  const recorded = cls.facts?.registeredWith?.map((ref) => vm.classes.recorded(ref));
  return [...(recorded ?? []), ...(cls.registeredWith ?? [])];
}

/** A registration counts only if the running module or one of its imports made it. */
export function isVirtualSubclass(vm: Machine, cls: PyClass, parent: PyClass): Truth {
  const registered = cls.mro.filter((one) =>
    registrations(one, vm).some(({ mro }) => mro.includes(parent)),
  );
  if (registered.length > 0) return registered.some((one) => !one.registrationUncertain) || null;
  if (!isFullyKnown(cls.mro)) return null;
  const isCollection = parent.facts && parent.module === "collections.abc";
  const methods = isCollection ? BY_METHODS[parent.name] : undefined;
  if (methods) {
    const found = methods.map((name) => findMember(cls.mro, name)?.binding);
    if (found.some((binding) => binding?.maybe)) return null;
    return found.every((binding) => binding && binding.value.kind !== "literal");
  }
  // The hooks of the library's own classes answer only for the class that has them.
  const hasHook = parent.mro.some(
    (one) => one.members.has("__subclasshook__") && (!one.facts || one === parent),
  );
  // What was registered with a library's class is known only for the built-in types.
  const isKnown = parent.origin === "source" || isCollection;
  return hasHook || !isKnown || !isFullyKnown(parent.mro) ? null : false;
}
