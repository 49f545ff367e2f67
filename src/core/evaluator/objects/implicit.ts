import { forgetContents } from "../heap/containers";
import { eitherOf } from "../heap/paths";
import { derivedFrom, valuesBehind } from "../heap/provenance";
import { positional, UNKNOWN, type Instance, type Value } from "../heap/values";
import { isBudgetSpent, withBudget, type Machine } from "../machine";
import { mayResume } from "./generators";
import { mayBeReplaced, possibleMembers } from "./members";

// The special methods that Python calls without their names being written.

function specials(names: string): string[] {
  return names.split(" ").map((name) => `__${name}__`);
}

export const TESTING = specials("bool nonzero len");
export const ITERATING = specials("iter next getitem len");
export const HASHING = specials("hash eq");
export const COMPARING = specials("eq ne lt le gt ge cmp");
export const SHOWING = specials("format str repr");
const CONVERTING = specials("abs add radd contains float index int reversed round");
const READING = [...new Set([TESTING, ITERATING, HASHING, COMPARING, SHOWING, CONVERTING].flat())];

/** Whether another round may make it something else, as with a counter. */
function isCounted({ kind }: Value): boolean {
  return kind !== "class" && kind !== "function" && kind !== "wrapper" && kind !== "module";
}

/** Follows work that Python does any number of times, so that what it writes may hold anything. */
export function anyNumberOfTimes({ state, paths }: Machine, work: () => unknown): void {
  const { raised, tentative } = state;
  const { changes } = paths.attempt(work);
  for (const entries of changes.values()) {
    for (const [name, binding] of entries)
      if (binding)
        entries.set(name, {
          ...binding,
          value: isCounted(binding.value) ? eitherOf([binding.value, UNKNOWN]) : binding.value,
        });
  }
  paths.join([changes, new Map()]);
  if (state.raised !== raised) state.risks++;
  [state.raised, state.tentative] = [raised, tentative];
}

const underWay = new WeakSet<Instance>();

/** For a step that is not modelled, and may call these methods of the objects that the values hold. */
export function mayCallSpecials(vm: Machine, values: readonly Value[], names = READING): void {
  if (vm.state.hasObjects) withBudget(vm, () => callEachSpecial(vm, values, names));
}

function callEachSpecial(vm: Machine, values: readonly Value[], names: readonly string[]): void {
  const args = { morePositional: true, spread: [derivedFrom(values)] };
  for (const self of valuesBehind(values, false, vm.state)) {
    mayResume(vm, self);
    if (self.kind !== "instance" || !self.state || underWay.has(self)) continue;
    if (names.some((name) => mayBeReplaced(self.cls, name))) forgetContents(self.state);
    const methods = names
      .flatMap((name) => possibleMembers(self.cls, name))
      .flatMap((found) => (!found || found.owner.facts || found.binding.generated ? [] : found))
      .filter(({ binding }) => binding.value.kind !== "literal");
    underWay.add(self);
    for (const { binding } of methods) {
      if (isBudgetSpent(vm)) forgetContents(self.state);
      else {
        const call = (): Value => vm.call(binding.value, { ...positional(self), ...args });
        anyNumberOfTimes(vm, call);
      }
    }
    underWay.delete(self);
  }
}
