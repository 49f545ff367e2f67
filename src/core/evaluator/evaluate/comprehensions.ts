import type { ExpressionOf, LoopClause } from "../../syntax/tree";
import { dict, partialSequence } from "../heap/containers";
import { innerScope } from "../heap/scopes";
import type { Item, Scope, Value } from "../heap/values";
import { perhaps, type Machine } from "../machine";
import { evaluateTest } from "./conditions";
import { affordable, iterate } from "./iteration";
import { updateDict } from "./subscripts";
import { assign } from "./targets";

export function comprehension(
  vm: Machine,
  node: ExpressionOf<"comprehension">,
  outer: Scope,
): Value {
  const scope = innerScope(vm, outer, "function");
  const results: Item[] = [];

  const step = (depth: number, clause: LoopClause, item: Item, isUnsure: boolean): void => {
    assign(vm, scope, clause.target, item.value);
    let maybe = item.maybe;
    for (const condition of clause.conditions) {
      const passes = evaluateTest(vm, condition, scope);
      if (passes === false) return;
      maybe ||= passes === null;
    }
    if (maybe) perhaps(vm, () => loop(depth + 1, true));
    else loop(depth + 1, isUnsure);
  };
  const loop = (depth: number, isUnsure: boolean): void => {
    const clause = node.clauses[depth];
    if (!clause)
      return void results.push({ value: vm.evaluate(node.element, scope), maybe: isUnsure });
    const iterable = vm.evaluate(clause.iterable, depth === 0 ? outer : scope);
    for (const item of affordable(vm, iterate(vm, iterable))) step(depth, clause, item, isUnsure);
  };
  loop(0, false);

  const list = partialSequence(vm, node.form === "set" ? "set" : "list", results);
  if (node.form === "generator") return { ...list, realType: "builtins:generator" };
  if (node.form !== "dict") return list;
  const made = dict(vm);
  updateDict(vm, made, list);
  return made;
}
