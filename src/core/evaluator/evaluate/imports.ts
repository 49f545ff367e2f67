import { relativeName } from "../../modules/roots";
import type { ImportedName, StatementOf } from "../../syntax/tree";
import { itemsOf } from "../heap/containers";
import { valueOf } from "../heap/paths";
import { bind, isLoading, markOpen } from "../heap/scopes";
import { textOf, UNKNOWN, type PyModule, type Scope, type Value } from "../heap/values";
import { blockImport, failImportWith, passOnFailure } from "../importing/failures";
import type { Machine } from "../machine";
import { readAttribute } from "./attributes";

function notFound(vm: Machine, scope: Scope, module: string, name: string): Value {
  const reason = vm.modules.whyNotFound(module, scope);
  // The library may well have a module that its pack leaves out.
  if (reason.kind === "module-not-in-pack") vm.state.importRisks++;
  else failImportWith(vm, "ModuleNotFoundError", `No module named '${module}'`);
  return { kind: "unknown", name, reason };
}

/** An import on a path that may not be taken could start a cycle that never really happens. */
function shouldWait(vm: Machine, module: string, scope: Scope): boolean {
  if (vm.state.tryDepth > 0 && vm.state.callDepth === 0) return false;
  return vm.state.callDepth > 0 || vm.modules.canWait(module, scope);
}

function bindImport(
  vm: Machine,
  scope: Scope,
  name: string,
  wait: boolean,
  load: () => Value | undefined,
  meanwhile: Value = UNKNOWN,
): void {
  const value = wait ? undefined : load();
  if (!vm.state.raised) bind(vm, scope, name, value ? { value } : { value: meanwhile, load });
}

/** Python 2 looks beside the importing module first. */
function absoluteName(vm: Machine, scope: Scope, level: number, name: string): string {
  const relative = relativeName(
    { name: scope.module.name, path: scope.source.path },
    level || 1,
    name,
  );
  if (level > 0) return relative;
  const isImplicit = vm.python === 2 && !scope.module.names.has("absolute_import");
  return isImplicit && vm.modules.exists(relative, scope) ? relative : name;
}

export function runImport(vm: Machine, node: StatementOf<"import">, scope: Scope): void {
  for (const { name, alias } of node.names) {
    const module = absoluteName(vm, scope, 0, name);
    const [top = name] = name.split(".");
    const bound = alias ? module : module.slice(0, module.length - name.length + top.length);
    if (!vm.modules.exists(module, scope)) {
      const isPartlyFound = !alias && vm.modules.exists(bound, scope);
      const missing = notFound(vm, scope, isPartlyFound ? module : bound, bound);
      if (!isPartlyFound) {
        bindImport(vm, scope, alias ?? top, false, () => missing);
        continue;
      }
    }
    const wait = shouldWait(vm, module, scope);
    if (!wait) passOnFailure(vm, vm.modules.load(module, scope));
    bindImport(vm, scope, alias ?? top, wait, () => {
      if (wait && vm.modules.mayFakeCycle(module, scope)) return UNKNOWN;
      vm.modules.load(module, scope);
      return vm.modules.load(bound, scope);
    });
  }
}

function exportedNames(vm: Machine, module: PyModule): { names: string[]; exact: boolean } {
  const declared = module.names.get("__all__");
  const listed = declared && itemsOf(valueOf(declared))?.map(textOf);
  if (listed?.every((name) => name !== null)) return { names: listed, exact: true };
  const names = [...module.names.keys(), ...vm.modules.importedChildren(module)].filter(
    (name) => !name.startsWith("_"),
  );
  return { names, exact: !declared };
}

function importStar(vm: Machine, scope: Scope, name: string): void {
  const module = vm.modules.exists(name, scope) ? vm.modules.load(name, scope) : null;
  if (module) passOnFailure(vm, module);
  else notFound(vm, scope, name, name);
  if (vm.state.raised) return;
  if (module?.kind !== "module" || module.openBecause) {
    markOpen(scope.module, { kind: "star-import", module: name });
    if (module?.kind !== "module") return;
  }
  vm.modules.noteProbe(module);
  const { names, exact } = exportedNames(vm, module);
  for (const member of names) {
    const existing = scope.names.get(member);
    // A name that an unreadable `__all__` may leave out must not replace one that is known.
    if (existing && !exact) continue;
    const binding = module.names.get(member);
    if (binding && !binding.load) bind(vm, scope, member, { value: binding.value });
    else bindImport(vm, scope, member, true, () => readAttribute(vm, module, member));
  }
}

function importName(vm: Machine, scope: Scope, from: string, imported: ImportedName): void {
  const { name, alias } = imported;
  const isDots = /^\.*$/.test(from);
  const dotted = isDots ? from + name : `${from}.${name}`;
  const isFolder = isDots && (vm.modules.exists(dotted, scope) || !vm.modules.exists(from, scope));
  const target = isFolder ? dotted : from;
  if (!vm.modules.exists(target, scope)) {
    return bindImport(vm, scope, alias ?? name, false, () => notFound(vm, scope, target, dotted));
  }
  const wait = shouldWait(vm, target, scope);
  let isFirstTry = !wait;
  const load = (): Value | undefined => {
    if (wait && vm.modules.mayFakeCycle(target, scope)) return UNKNOWN;
    const module = vm.modules.load(target, scope);
    if (isFirstTry) passOnFailure(vm, module);
    if (isFolder) return module;
    if (module.kind === "module" && isLoading(module) && !vm.modules.member(module, name)) {
      if (isFirstTry) blockImport(vm, "ImportError", module, name);
      return undefined;
    }
    const value = readAttribute(vm, module, name);
    if (value && isFirstTry) passOnFailure(vm, value);
    if (value) return value;
    if (isFirstTry) failImportWith(vm, "ImportError");
    return { kind: "unknown", name: dotted, reason: { kind: "not-in-module", module: from, name } };
  };
  const reason = { kind: "import-cycle", module: from } as const;
  bindImport(vm, scope, alias ?? name, wait, load, { kind: "unknown", name: dotted, reason });
  isFirstTry = false;
}

export function runFromImport(vm: Machine, node: StatementOf<"from">, scope: Scope): void {
  const from = absoluteName(vm, scope, node.level, node.module);
  for (const imported of node.names) {
    if (imported.name === "*") importStar(vm, scope, from);
    else if (from === "__future__") bind(vm, scope, imported.name, { value: UNKNOWN });
    else importName(vm, scope, from, imported);
  }
}
