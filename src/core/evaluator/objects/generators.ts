import type { Value } from "../heap/values";
import { perhaps, showsObjects, type Machine } from "../machine";

/** A generator is followed when it is made, but what it writes happens whenever it is resumed. */
const deferred = new WeakMap<Value, () => Value>();

/** `make` calls the generator's function. */
export function startGenerator(vm: Machine, make: () => Value): Value {
  if (!showsObjects(vm.state)) return make();
  const { result, changes } = vm.paths.attempt(make);
  if (result.kind === "sequence") {
    result.epoch = vm.paths.epoch;
    deferred.set(result, make);
  }
  vm.paths.join([changes, new Map()]);
  return result;
}

/** It is followed again, as the classes may have changed since it was made. */
export function mayResume(vm: Machine, value: Value): void {
  const make = vm.state.hasObjects && deferred.get(value);
  if (!make) return;
  deferred.delete(value);
  perhaps(vm, make);
  deferred.set(value, make);
}
