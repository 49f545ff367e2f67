import type { SourceUnit } from "../../syntax/tree";
import { assignedTargets, visitScope } from "../../syntax/walk";
import { eitherOf, valueOf } from "../heap/paths";
import { failClassBody, findBinding, runtimeName } from "../heap/scopes";
import { UNKNOWN, type Scope, type Value } from "../heap/values";
import { raiseError, type Machine } from "../machine";

const PYTHON_2_BUILTINS: Record<string, string> = { long: "int", StandardError: "Exception" };
const PYTHON_2_ONLY = new Set(["basestring", "unicode", "file", "xrange", "buffer"]);

const moduleNames = new WeakMap<object, Map<string, number>>();

/** The names that a module binds anywhere at its top level, each with its first offset. */
export function namesBoundIn({ parsed }: SourceUnit): Map<string, number> {
  const known = moduleNames.get(parsed);
  if (known) return known;
  const names = new Map<string, number>();
  visitScope(parsed.body, (node) => {
    const add = (name: string): unknown => names.has(name) || names.set(name, node.start);
    if (node.kind === "class" || node.kind === "def") add(node.name);
    for (const target of assignedTargets(node)) if (target.kind === "name") add(target.name);
    if (node.kind !== "import" && node.kind !== "from") return;
    for (const { name, alias } of node.names) add(alias ?? name.split(".")[0] ?? name);
  });
  moduleNames.set(parsed, names);
  return names;
}

function builtin(vm: Machine, name: string): Value | undefined {
  if (vm.python === 2 && PYTHON_2_ONLY.has(name)) {
    return { kind: "unknown", name, reason: { kind: "python-2-only" } };
  }
  const renamed = vm.python === 2 && Object.hasOwn(PYTHON_2_BUILTINS, name);
  return vm.modules.member(vm.modules.builtins, (renamed && PYTHON_2_BUILTINS[name]) || name);
}

function isInOuterClass({ parent }: Scope, name: string): boolean {
  return parent !== null && (parent.names.has(name) || isInOuterClass(parent, name));
}

function unbound(vm: Machine, scope: Scope, name: string): Value {
  const { openBecause } = scope.module;
  const isPasted = vm.modules.isSnippet && scope.source.inProject;
  const isLeftOut =
    isPasted && !namesBoundIn(scope.source).has(name) && !isInOuterClass(scope, name);
  const isProbed = vm.state.tryDepth > 0 && vm.state.callDepth === 0;
  const assumed = isLeftOut && !isProbed && vm.modules.assume(name, scope);
  if (assumed) {
    vm.state.assumptions.push(assumed.assumption);
    return assumed.value;
  }
  if (openBecause) {
    vm.state.risks++;
    return { kind: "unknown", name, reason: openBecause };
  }
  const error = { type: "NameError", message: `name '${name}' is not defined` };
  if (vm.state.tryDepth > 0) raiseError(vm, error);
  // A function or a branch may run only where the name is defined, such as on another platform.
  const { failure, statement } = vm.evaluation;
  const boundAt = namesBoundIn(scope.source).get(name) ?? Infinity;
  const mayNotRun = scope.prefix.includes("<locals>") || vm.paths.speculating;
  const isNeverReached = failure !== null && boundAt < (statement?.start ?? 0);
  if ((mayNotRun && boundAt < Infinity) || isNeverReached) {
    return { kind: "unknown", name, reason: { kind: "not-always-defined" } };
  }
  if (isLeftOut) {
    return { kind: "unknown", name, reason: { kind: "never-defined" } };
  }
  const isFurtherDown =
    scope.body && (namesBoundIn(scope.source).get(name) ?? -1) >= scope.body.range.start;
  if (isFurtherDown) failClassBody(vm, scope, error);
  return { kind: "unknown", name, error, reason: { kind: "not-yet-defined" } };
}

export function readName(vm: Machine, scope: Scope, writtenName: string): Value {
  const name = runtimeName(scope, writtenName);
  const binding = findBinding(scope, name);
  if (!binding) {
    if (name === "__class__") return scope.owner?.cls ?? UNKNOWN;
    return builtin(vm, name) ?? unbound(vm, scope, name);
  }
  const value = valueOf(binding);
  if (binding.site?.assumptions) vm.state.assumptions.push(...binding.site.assumptions);
  const fallback = (binding.maybe || value.kind === "failed") && builtin(vm, name);
  if (!fallback) return value;
  return value.kind === "failed" ? fallback : eitherOf([value, fallback]);
}
