import { enterFunction } from "../evaluator/evaluate/functions";
import {
  positional,
  UNKNOWN,
  type PyClass,
  type PyFunction,
  type Value,
} from "../evaluator/heap/values";
import type { ModuleRecord } from "../evaluator/importing/evaluation";
import { bodyToRun } from "../evaluator/importing/reliance";
import type { Machine } from "../evaluator/machine";

/** Runs a function with unknown arguments, and leaves nothing behind but its classes. */
function surveyFunction(vm: Machine, factory: PyFunction, seen: Set<object>): void {
  const { node, scope } = factory;
  if (node.kind !== "def" || seen.has(node)) return;
  seen.add(node);
  const owner = scope.kind === "class" && node.decorators.length === 0 && scope.owner?.cls;
  const isOnInstance = owner && node.name !== "__new__" && node.name !== "__init_subclass__";
  const self: Value = isOnInstance
    ? { kind: "instance", cls: owner, state: null, args: positional() }
    : UNKNOWN;
  vm.paths.attempt(() => {
    const inner = vm.evaluation.factories.length;
    const args = { ...positional(self), morePositional: true, moreKeywords: true };
    vm.run(bodyToRun(node), enterFunction(vm, factory, args));
    vm.state.tentative = false;
    const isOwn = (made: PyFunction): boolean =>
      made.node.start > node.start &&
      made.node.end <= node.end &&
      made.scope.source === scope.source;
    for (const nested of vm.evaluation.factories.slice(inner).filter(isOwn))
      surveyFunction(vm, nested, seen);
  });
}

/** The classes that a module's main block makes, and its functions when their arguments are unknown. */
export function surveyModule(vm: Machine, record: ModuleRecord): PyClass[] {
  const seen = new Set<object>();
  const { script } = record;
  if (script) vm.paths.attempt(() => vm.run(script.body, script.scope));
  for (const factory of [...record.factories, ...vm.evaluation.factories]) {
    if (!factory.scope.prefix.includes("<locals>")) surveyFunction(vm, factory, seen);
  }
  return vm.evaluation.classes.filter(({ creation }) => !creation?.provisional);
}
