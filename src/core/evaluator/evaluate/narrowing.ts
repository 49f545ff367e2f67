import type { Expression } from "../../syntax/tree";
import { isInstance } from "../builtins/typeTests";
import { metaclassOf } from "../heap/hierarchy";
import { eitherOf, optionsOf } from "../heap/paths";
import { argumentValues, classesBehind, isSourceClass } from "../heap/provenance";
import { findBinding } from "../heap/scopes";
import type { Arguments, PyClass, Scope, Unknown, Value } from "../heap/values";
import { visibleHeirs } from "../importing/evaluation";
import type { Flow, Machine } from "../machine";
import { mayBeReplaced, possibleMembers } from "../objects/members";

// What `isinstance` tells of an unknown value, in the branch where it holds.

/** The variable and the class of `isinstance(variable, Class)`, alone or first in an `and`. */
function guardOf(
  vm: Machine,
  test: Expression | undefined,
  scope: Scope,
): [string, PyClass] | null {
  if (test?.kind === "boolean" && test.operators[0] === "and")
    return guardOf(vm, test.operands[0], scope);
  if (test?.kind !== "call" || test.callee.kind !== "name" || test.callee.name !== "isinstance")
    return null;
  const [subject, wanted] = test.args.map(({ value, unpack }) => (unpack ? undefined : value));
  if (subject?.kind !== "name" || wanted?.kind !== "name" || findBinding(scope, "isinstance"))
    return null;
  const cls = vm.evaluate(wanted, scope);
  // A metaclass may have its own idea of what an instance is.
  return isSourceClass(cls) && metaclassOf(vm, cls) === vm.classes.type
    ? [subject.name, cls]
    : null;
}

/** Runs the branch that is taken if `test` holds. */
export function runNarrowed(vm: Machine, test: Expression, scope: Scope, branch: () => Flow): Flow {
  const guard = scope.kind === "function" ? guardOf(vm, test, scope) : null;
  const binding = guard && scope.names.get(guard[0]);
  if (!guard || !binding || binding.load) return branch();
  const [name, cls] = guard;
  const options = optionsOf(binding.value)
    .filter((one) => isInstance(vm, one, cls) !== false)
    .map((one) => (one.kind === "unknown" && !one.name ? { ...one, instanceOf: cls } : one));
  // A later operand may have assigned the variable.
  if (options.length === 0 || assignsName(test, scope)) return branch();
  const narrowed = { ...binding, value: eitherOf(options) };
  vm.paths.write(scope.names, name, narrowed);
  const flow = branch();
  if (scope.names.get(name) === narrowed) vm.paths.write(scope.names, name, binding);
  return flow;
}

function assignsName({ start, end }: Expression, { source }: Scope): boolean {
  return source.parsed.text.slice(start, end).includes(":=");
}

/**
 * The methods that an unknown callee may be, by its object's class and that class's descendants.
 * They are sought only where the call would otherwise put a class in doubt.
 */
export function possibleMethods(vm: Machine, { method }: Unknown, args: Arguments): Value[] | null {
  const wanted = method?.self.instanceOf;
  if (!method || !wanted || classesBehind(argumentValues(args)).length === 0) return null;
  const { self, name } = method;
  const callees = new Set<Value>();
  for (const cls of [wanted, ...visibleHeirs(vm, wanted)]) {
    if (cls.doubts.length > 0 || mayBeReplaced(cls, name)) return null;
    for (const found of possibleMembers(cls, name)) {
      if (found?.binding.value.kind !== "function") return null;
      callees.add(found.binding.value);
    }
  }
  return [...callees].map((callee) => ({ kind: "bound", callee, self }));
}
