import type { ExpressionOf } from "../../syntax/tree";
import { dict, itemsOf, sequence } from "../heap/containers";
import { innerScope } from "../heap/scopes";
import { UNKNOWN, type Scope, type Value } from "../heap/values";
import type { Machine } from "../machine";
import { storeItem } from "./subscripts";
import { assign } from "./targets";
import { truthOf, type Truth } from "./truth";

export function comprehension(
  vm: Machine,
  node: ExpressionOf<"comprehension">,
  outer: Scope,
): Value {
  const scope = innerScope(vm, outer, "function");
  const results: Value[] = [];
  let isExact = true;

  const loop = (depth: number): void => {
    const clause = node.clauses[depth];
    if (!clause) return void results.push(vm.evaluate(node.element, scope));
    const items = itemsOf(vm.evaluate(clause.iterable, depth === 0 ? outer : scope));
    isExact &&= items !== null;
    for (const item of items ?? [UNKNOWN]) {
      assign(vm, scope, clause.target, item);
      let passes: Truth = true;
      for (const condition of clause.conditions) {
        if (passes !== false) passes = truthOf(vm, vm.evaluate(condition, scope));
        isExact &&= passes !== null;
      }
      // The element is evaluated even if unsure, as it may change something: `names.pop(key)`.
      if (passes === false) continue;
      if (isExact) loop(depth + 1);
      else vm.paths.join([vm.paths.attempt(() => loop(depth + 1)).changes, new Map()]);
    }
  };
  loop(0);

  if (node.form !== "dict") {
    return sequence(vm, node.form === "set" ? "set" : "list", isExact ? results : null);
  }
  const made = dict(vm, undefined, isExact);
  for (const pair of isExact ? results : []) {
    const [key = UNKNOWN, value = UNKNOWN] = itemsOf(pair) ?? [];
    storeItem(vm, made, key, { value });
  }
  return made;
}
