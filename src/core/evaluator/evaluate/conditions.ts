import type { Expression } from "../../syntax/tree";
import { eitherOf, optionsOf } from "../heap/paths";
import { UNKNOWN, verdict, type Scope, type Value } from "../heap/values";
import { perhaps, type Machine } from "../machine";
import { testTruth, truthOf, type Truth } from "./truth";

export function shortCircuit(
  vm: Machine,
  node: Expression & { operands: Expression[]; operators: string[] },
  read: (operand: Expression) => Value,
): Value {
  const stopsAt = node.operators[0] === "or";
  const results: Value[] = [];
  for (const [index, operand] of node.operands.entries()) {
    const isLast = index === node.operands.length - 1;
    const step = (): [Value, Truth] => {
      const found = read(operand);
      return [found, isLast ? truthOf(vm, found) : testTruth(vm, found)];
    };
    const [value, truth] = results.length > 0 ? perhaps(vm, step) : step();
    if (truth === stopsAt || isLast) {
      // `unknown and False` is false whichever operand it gives.
      const isSettled = truth === stopsAt && value.kind === "literal" && results.length > 0;
      return isSettled && typeof value.value === "boolean" ? value : eitherOf([...results, value]);
    }
    if (truth !== null) continue;
    results.push(...optionsOf(value).filter((option) => truthOf(vm, option) !== !stopsAt));
  }
  return UNKNOWN;
}

/** The truth of a condition. Each operand of `and` and `or` is tested once. */
export function evaluateTest(vm: Machine, node: Expression, scope: Scope): Truth {
  if (node.kind !== "boolean") return testTruth(vm, vm.evaluate(node, scope));
  return truthOf(
    vm,
    shortCircuit(vm, node, (operand) => verdict(evaluateTest(vm, operand, scope))),
  );
}
