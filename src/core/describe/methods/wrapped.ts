import { findBinding } from "../../evaluator/heap/scopes";
import type { PyFunction, Value } from "../../evaluator/heap/values";
import { freeNames } from "../../summaries/body/summary";

const MOST_LAYERS = 8;
const MAY_BE_CALLED = new Set<Value["kind"]>([
  "function",
  "wrapper",
  "native",
  "unknown",
  "either",
]);

export function functionIn(value: Value): PyFunction | null {
  const inner = value.kind === "wrapper" ? value.callee : value;
  return inner.kind === "function" ? inner : null;
}

/**
 * The method that a function from outside any class refers to, as a decorator's wrapper or a patch
 * does. "unknown" if it holds on to something else that may be one.
 */
export function wrappedBy(outer: PyFunction, layers = 0): PyFunction | "unknown" | null {
  const { node, scope } = outer;
  if (scope.kind === "class") return layers > 0 ? outer : null;
  if (layers >= MOST_LAYERS) return "unknown";
  const found = freeNames(node).flatMap((name) => {
    const binding = findBinding(scope, name);
    if (!binding) return [];
    const inner = functionIn(binding.value);
    if (inner?.scope.kind === "class") return inner;
    if (binding === scope.module.names.get(name) || inner === outer) return [];
    if (inner) return wrappedBy(inner, layers + 1) ?? ("unknown" as const);
    return MAY_BE_CALLED.has(binding.value.kind) ? ("unknown" as const) : [];
  });
  const methods = [...new Set(found)].filter((one) => one !== "unknown");
  if (methods.length === 1) return methods[0] ?? null;
  return found.length > 0 ? "unknown" : null;
}
