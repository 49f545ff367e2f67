import { findMember, metaclassOf } from "../heap/hierarchy";
import { literal, positional, type Binding, type PyClass } from "../heap/values";
import { raiseBuiltin, raiseInObjects, type Machine } from "../machine";
import { writtenMethod } from "../objects/instances";

/** The stores that a metaclass's `__setattr__` or `__delattr__` is deciding on. */
const underWay = new WeakMap<PyClass, { binding: Binding | undefined }>();

/** For `type.__setattr__`, which does not ask the metaclass's own `__setattr__`. */
export function pastMetaclass(cls: PyClass, work: () => void): void {
  if (underWay.has(cls)) return work();
  deciding(cls, undefined, work);
}

function deciding(cls: PyClass, binding: Binding | undefined, work: () => unknown): void {
  underWay.set(cls, { binding });
  try {
    work();
  } finally {
    underWay.delete(cls);
  }
}

/** A store on a class goes through its metaclass. `store` writes to the class itself. */
export function throughMetaclass(
  vm: Machine,
  cls: PyClass,
  name: string,
  binding: Binding | undefined,
  store: (binding: Binding | undefined) => void,
): void {
  if (!cls.metaclass?.creation) return store(binding);
  const metaclass = metaclassOf(vm, cls);
  const given = binding ? [binding.value] : [];
  const outer = underWay.get(cls);
  const hook = !outer && writtenMethod(metaclass, binding ? "__setattr__" : "__delattr__");
  if (hook)
    return deciding(cls, binding, () => vm.call(hook, positional(cls, literal(name), ...given)));
  const found = findMember(metaclass.mro, name)?.binding.value;
  if (found?.kind !== "wrapper" || found.type !== "property") {
    // A value that is passed on keeps the place where it was written.
    return store(binding && outer?.binding?.value === binding.value ? outer.binding : binding);
  }
  const accessor = binding ? found.setter : found.deleter;
  if (accessor) vm.call(accessor, positional(cls, ...given));
  else if (vm.state.tryDepth > 0) raiseBuiltin(vm, "AttributeError");
  else raiseInObjects(vm, "AttributeError");
}
