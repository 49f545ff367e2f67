import type { Changes } from "../heap/paths";
import type { Value } from "../heap/values";
import type { Machine } from "../machine";

/** A generator is followed when it is made, but what it writes happens whenever it is resumed. */
const deferred = new WeakMap<Value, Changes>();

/** `make` calls the generator's function. */
export function startGenerator(vm: Machine, make: () => Value): Value {
  if (!vm.state.hasObjects || vm.state.hook) return make();
  const { result, changes } = vm.paths.attempt(make);
  if (result.kind === "sequence") {
    result.epoch = vm.paths.epoch;
    deferred.set(result, changes);
  }
  vm.paths.join([changes, new Map()]);
  return result;
}

export function mayResume(vm: Machine, value: Value): void {
  const changes = vm.state.hasObjects && deferred.get(value);
  if (changes) vm.paths.join([changes, new Map()]);
}
