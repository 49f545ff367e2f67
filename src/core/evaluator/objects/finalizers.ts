import { valuesBehind } from "../heap/provenance";
import type { Namespace } from "../heap/values";
import { perhaps, type Machine } from "../machine";
import { callSpecial } from "./instances";

/** An object that no variable is seen to hold may be gone, and then its `__del__` has run. */
export function finalizeUnheld(vm: Machine, names: Namespace): void {
  const { mortals } = vm.state;
  if (mortals.length === 0) return;
  const values = [...names.values()].map(({ value }) => value);
  const mayBeHeld = valuesBehind(values);
  const held = valuesBehind(values.filter(({ kind }) => kind !== "unknown" && kind !== "either"));
  vm.state.mortals = mortals.filter((instance) => mayBeHeld.has(instance));
  for (const instance of mortals)
    if (!held.has(instance)) perhaps(vm, () => callSpecial(vm, instance, "__del__"));
}
