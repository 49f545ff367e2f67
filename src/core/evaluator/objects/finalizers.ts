import { valuesBehind } from "../heap/provenance";
import type { Instance, Namespace } from "../heap/values";
import { perhaps, type Machine } from "../machine";
import { callSpecial } from "./instances";

/** An object that no variable is seen to hold may be gone, and then its `__del__` has run. */
export function finalizeUnheld(vm: Machine, names: Namespace): void {
  const { mortals } = vm.state;
  if (mortals.length === 0) return;
  const held = valuesBehind([...names.values()].map(({ value }) => value));
  const isHeld = (instance: Instance): boolean => held.has(instance);
  vm.state.mortals = mortals.filter(isHeld);
  for (const instance of mortals)
    if (!isHeld(instance)) perhaps(vm, () => callSpecial(vm, instance, "__del__"));
}
