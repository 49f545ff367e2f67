import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { textOf, UNKNOWN } from "../../evaluator/heap/values";

const importModule: Native = (vm, { positional: [name, ...rest], call }) => {
  const text = textOf(name);
  const isPlain = call && text && !text.startsWith(".") && rest.length === 0;
  return isPlain && !vm.paths.speculating ? vm.modules.load(text, call.scope) : UNKNOWN;
};

export const IMPORTLIB_PLUGIN: Plugin = { functions: { "importlib.import_module": importModule } };
