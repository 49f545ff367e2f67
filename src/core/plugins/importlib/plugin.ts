import { importNamed, importStatement, moduleNames } from "../../evaluator/builtins/importing";
import { argument, type Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { UNKNOWN } from "../../evaluator/heap/values";

function absoluteName(name: string, home: string | undefined): string | null {
  const rest = name.replace(/^\.+/, "");
  const level = name.length - rest.length;
  if (level === 0) return name || null;
  const parts = home?.split(".") ?? [];
  if (level > parts.length) return null;
  return [...parts.slice(0, parts.length - level + 1), ...(rest ? [rest] : [])].join(".");
}

const importModule: Native = (vm, args) => {
  const homes = moduleNames(argument(args, 1, "package"));
  const names = moduleNames(argument(args, 0, "name"))?.map((name) =>
    absoluteName(name, homes?.length === 1 ? homes[0] : undefined),
  );
  if (args.call && names?.every((name) => name !== null))
    return importNamed(vm, names, args.call.scope);
  // The module may be anybody's, so what comes from it is not known to be harmless.
  vm.state.risks++;
  vm.state.importRisks++;
  return UNKNOWN;
};

export const IMPORTLIB_PLUGIN: Plugin = {
  // Only a package's own spec is followed, and a package is its own parent.
  properties: {
    "_frozen_importlib.ModuleSpec.parent": (_, self) =>
      self.kind === "instance" && !self.args.call ? self.args.positional[0] : undefined,
  },
  functions: {
    "importlib.import_module": importModule,
    "_frozen_importlib.__import__": importStatement,
  },
};
