import type { Reason } from "../../model/doubts/reasons";
import { mangle } from "../../model/names";
import type { Machine } from "../machine";
import { setField } from "./journal";
import { mergeBindings } from "./paths";
import type { Binding, Namespace, PyError, PyModule, Scope } from "./values";

export function runtimeName(scope: Scope, name: string): string {
  return scope.owner ? mangle(scope.owner.name, name) : name;
}

/** A class body sees its own names, but the scopes inside it do not. */
export function findBinding(scope: Scope, name: string): Binding | undefined {
  if (scope.outerNames?.get(name) === "global") return scope.module.names.get(name);
  for (let current: Scope | null = scope; current; current = current.parent) {
    if (current !== scope && current.kind === "class") continue;
    const binding = current.names.get(name);
    if (!binding) continue;
    if (!binding.maybe || current.kind !== "class") return binding;
    const outer = scope.module.names.get(name);
    return outer ? mergeBindings([binding, outer]) : binding;
  }
  return undefined;
}

function homeOf(scope: Scope, name: string): Namespace {
  const declared = scope.outerNames?.get(name);
  if (declared === "global") return scope.module.names;
  for (let outer = declared && scope.parent; outer; outer = outer.parent) {
    if (outer.kind === "function" && outer.names.has(name)) return outer.names;
  }
  return scope.names;
}

export function bind(
  vm: Machine,
  scope: Scope,
  writtenName: string,
  binding: Binding | undefined,
): void {
  const name = runtimeName(scope, writtenName);
  const names = homeOf(scope, name);
  const mayBeSkipped = scope.skipping || (names !== scope.names && vm.state.tentative);
  vm.paths.write(names, name, mayBeSkipped ? mergeBindings([binding, names.get(name)]) : binding);
}

export function innerScope(
  vm: Machine,
  parent: Scope,
  kind: Scope["kind"],
  prefix = parent.prefix,
): Scope {
  const { module, source, owner } = parent;
  return { kind, names: vm.paths.namespace(), parent, module, source, prefix, owner };
}

/** An exception that a class body is sure to raise makes its statement fail. */
export function failClassBody(vm: Machine, { body }: Scope, error: PyError): void {
  if (body?.epoch === vm.paths.epoch && body.tryDepth === vm.state.tryDepth) body.error ??= error;
}

/** Notes that a module may hold more names than are known. */
export function markOpen(module: PyModule, reason: Reason): void {
  if (!module.openBecause) setField(module.names.owner, module, "openBecause", reason);
}

/** Whether a module is half imported. */
export function isLoading({ names }: PyModule): boolean {
  return names.owner?.isRunning ?? false;
}
