import type { Native } from "../../evaluator/builtins/native";

/** A call that makes a container which acts as a built-in one does, though its class is `realType`. */
export function actsAs(type: "dict" | "list" | "set", realType: string): Native {
  return (vm, args) => {
    const made = vm.call(vm.classes.recorded(`builtins:${type}`), args);
    return made.kind === "dict" || made.kind === "sequence" ? { ...made, realType } : undefined;
  };
}
