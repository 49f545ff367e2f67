import type { Native } from "../../evaluator/builtins/native";
import { unlessUnderWay } from "../../evaluator/builtins/reentry";
import type { Arguments, Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

/** A call that makes an instance of a recorded class, which only keeps its arguments. */
export function keepsArguments(ref: string): Native {
  return (vm, args) => ({ kind: "instance", cls: vm.classes.recorded(ref), state: null, args });
}

/** A method of such an instance. `made` are the arguments that it kept. */
export function onKept(
  use: (vm: Machine, made: Arguments, args: Arguments) => Value | undefined,
): Native {
  return (vm, args) => {
    const [self, ...positional] = args.positional;
    if (self?.kind !== "instance" || !self.cls.facts) return undefined;
    return unlessUnderWay(self, () => use(vm, self.args, { ...args, positional }));
  };
}
