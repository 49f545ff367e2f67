import { annotationsOf, changedAnnotations } from "../../evaluator/builtins/annotations";
import type { Native } from "../../evaluator/builtins/native";
import { updateDict } from "../../evaluator/evaluate/subscripts";
import { dict } from "../../evaluator/heap/containers";
import { UNKNOWN } from "../../evaluator/heap/values";

export const getTypeHints: Native = (vm, { positional: [holder] }) => {
  if (holder?.kind !== "class" && holder?.kind !== "function") return undefined;
  if (holder.kind === "function" && holder.attributes?.has("__annotations__")) return undefined;
  const hints = dict(vm);
  for (const one of holder.kind === "class" ? holder.mro.toReversed() : [holder]) {
    const changed = one.kind === "class" ? changedAnnotations(one) : undefined;
    updateDict(vm, hints, changed ?? annotationsOf(vm, one, true));
  }
  // A text is evaluated, `None` becomes its type, and an alias may be unwrapped.
  for (const [name, binding] of hints.entries)
    if (binding.value.kind !== "class") hints.entries.set(name, { ...binding, value: UNKNOWN });
  vm.state.risks++;
  return hints;
};
