import type { Native, Natives } from "../evaluator/builtins/native";
import { literal, textOf, UNKNOWN, verdict } from "../evaluator/heap/values";

const importModule: Native = (vm, { positional: [name, ...rest], call }) => {
  const text = textOf(name);
  const isPlain = call && text && !text.startsWith(".") && rest.length === 0;
  return isPlain && !vm.paths.speculating ? vm.modules.load(text, call.scope) : UNKNOWN;
};

/** The target is CPython on Linux. */
export const ENVIRONMENT: Natives = {
  "platform.system": () => literal("Linux"),
  "platform.python_implementation": () => literal("CPython"),
  "importlib.import_module": importModule,
  "inspect.isclass": (_, { positional: [value = UNKNOWN] }) => {
    const isKnown = ["class", "function", "literal", "sequence", "wrapper", "instance"].includes(
      value.kind,
    );
    return verdict(isKnown ? value.kind === "class" : null);
  },
  "inspect.isfunction": (_, { positional: [value = UNKNOWN] }) => {
    const isKnown = ["class", "function", "literal", "sequence", "wrapper"].includes(value.kind);
    return verdict(isKnown ? value.kind === "function" : null);
  },
};
