import { moduleNames } from "../../evaluator/builtins/importing";
import { storeAttribute } from "../../evaluator/evaluate/stores";
import type { HookTables } from "../../evaluator/extension/plugin";
import { eitherOf } from "../../evaluator/heap/paths";
import { derivedFrom } from "../../evaluator/heap/provenance";
import { NONE, UNKNOWN, type PyModule, type Value } from "../../evaluator/heap/values";
import { Evaluation, ModuleRecord, withImports } from "../../evaluator/importing/evaluation";
import type { Machine } from "../../evaluator/machine";

const MODULES = "sys.modules";

function importedModule({ evaluation }: Machine, name: string): PyModule | undefined {
  if (evaluation instanceof ModuleRecord && evaluation.module.name === name)
    return evaluation.module;
  const records = evaluation instanceof Evaluation ? withImports(evaluation.imports) : [];
  return records.find(({ module }) => module.name === name)?.module;
}

function read(vm: Machine, key: Value | undefined, fallback: Value = UNKNOWN): Value {
  const { evaluation } = vm;
  const modules = moduleNames(key)?.map((name) => importedModule(vm, name));
  if (modules?.every((module) => module !== undefined)) return eitherOf(modules);
  vm.state.risks++;
  // A name that is not known is most often that of the module which is running.
  const running = !modules && evaluation instanceof ModuleRecord ? [evaluation.module] : [];
  return derivedFrom([...running, fallback]);
}

/** What takes a module's place answers for the names that the module lacks. */
function replace(vm: Machine, key: Value, self: Value): void {
  for (const name of moduleNames(key) ?? []) {
    const module = importedModule(vm, name);
    if (!module || module === self) continue;
    const callee: Value = { kind: "native", name: "builtins.getattr" };
    storeAttribute(vm, module, "__getattr__", { value: { kind: "bound", callee, self } });
  }
}

/** `sys.modules`, as far as the running module's own imports fill it. */
export const MODULE_TABLE = {
  values: { [MODULES]: () => ({ kind: "native", name: MODULES }) },
  functions: {
    [`${MODULES}.get`]: (vm, { positional: [key, fallback = NONE] }) => read(vm, key, fallback),
  },
  subscripts: { [MODULES]: (vm, _, key) => read(vm, key) },
  itemStores: { [MODULES]: replace },
} satisfies HookTables;
