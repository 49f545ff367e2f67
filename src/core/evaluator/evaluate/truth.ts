import { mayBeNamed, mayHaveGrown, possibleItems, unlistedUnder } from "../heap/containers";
import { sameValue } from "../heap/paths";
import { affixesOf, textOf, type Item, type Value } from "../heap/values";
import type { Machine } from "../machine";

/** True, false, or null where the source does not settle it. */
export type Truth = boolean | null;

export function not(truth: Truth): Truth {
  return truth === null ? null : !truth;
}

export function anyOf(truths: readonly Truth[]): Truth {
  return truths.includes(true) ? true : truths.includes(null) ? null : false;
}

export function allOf(truths: readonly Truth[]): Truth {
  return not(anyOf(truths.map(not)));
}

function agreed(truths: readonly Truth[]): Truth {
  return truths.every((truth) => truth === truths[0]) ? (truths[0] ?? null) : null;
}

export function truthOf(vm: Machine, value: Value): Truth {
  switch (value.kind) {
    case "literal":
      return Boolean(value.value);
    case "sequence":
      if (!value.items) return value.partial?.some(({ maybe }) => !maybe) || null;
      return value.items.length > 0 || (mayHaveGrown(vm, value) ? null : false);
    case "dict":
      if (!value.mayHaveShrunk && [...value.entries.values()].some(({ maybe }) => !maybe))
        return true;
      return value.complete && value.entries.size === 0 && !mayHaveGrown(vm, value) ? false : null;
    case "class":
      return value.origin === "unknown" ? null : true;
    case "module":
    case "function":
    case "native":
    case "bound":
    case "wrapper":
    case "alias":
      return true;
    case "either":
      return agreed(value.options.map((option) => truthOf(vm, option)));
    default:
      return null;
  }
}

function isVague(value: Value): boolean {
  if (value.kind === "class") return value.origin === "unknown";
  return value.kind === "unknown" || value.kind === "either" || value.kind === "failed";
}

function identical(a: Value, b: Value): Truth {
  if (a.kind === "either" && b.kind === "literal" && b.value === null) {
    return agreed(a.options.map((option) => identical(option, b)));
  }
  if (affixesOf(a) && b.kind === "literal")
    return mayBeNamed(a, textOf(b) ?? "") && textOf(b) !== null ? null : false;
  if (isVague(a) || isVague(b)) return null;
  if (a === b) return true;
  if (a.kind !== b.kind) return a.kind === "instance" && b.kind !== "literal" ? null : false;
  if (a.kind === "literal") return sameValue(a, b);
  return a.kind === "class" || a.kind === "module" || a.kind === "function" ? false : null;
}

export function equal(a: Value, b: Value): Truth {
  if (a.kind === "literal" && b.kind === "literal") {
    const isNumeric = [a, b].every(({ value }) => value !== null && typeof value !== "string");
    return isNumeric ? Number(a.value) === Number(b.value) : a.value === b.value;
  }
  if (a.kind === "instance" || b.kind === "instance") return null;
  if (a.kind !== "sequence" || b.kind !== "sequence") return identical(a, b);
  const [left, right] = [a.items, b.items];
  if (!left || !right || a.type === "set" || b.type === "set") return null;
  if (a.type !== b.type || left.length !== right.length) return false;
  // Nested sequences may contain themselves, so they are not entered.
  const isFlat = left.every(({ kind }) => kind !== "sequence");
  return isFlat ? allOf(left.map((item, index) => equal(item, right[index] ?? item))) : null;
}

export function contains(vm: Machine, container: Value, item: Value): Truth {
  const key = textOf(item);
  if (container.kind === "sequence") {
    const matches = ({ value, maybe }: Item): Truth => {
      const isSame = equal(value, item);
      return isSame && maybe ? null : isSame;
    };
    const found = anyOf(possibleItems(container).map(matches));
    return found === false && mayHaveGrown(vm, container) ? null : found;
  }
  if (key === null) return null;
  if (container.kind !== "dict") return textOf(container)?.includes(key) ?? null;
  const binding = container.entries.get(key);
  if (binding) return binding.maybe || container.mayHaveShrunk ? null : true;
  return unlistedUnder(container, key).length === 0 && !mayHaveGrown(vm, container) ? false : null;
}

/** Negative, zero or positive, as for sorting. */
function order(a: Value, b: Value): number | null {
  if (a.kind === "literal" && b.kind === "literal") {
    if (a.value === null || b.value === null || typeof a.value !== typeof b.value) return null;
    return a.value < b.value ? -1 : Number(a.value > b.value);
  }
  if (a.kind !== "sequence" || b.kind !== "sequence" || !a.items || !b.items) return null;
  if (a.type === "set" || b.type === "set") return null;
  for (const [index, item] of a.items.entries()) {
    const other = b.items[index];
    if (!other) break;
    const result = item.kind === "literal" ? order(item, other) : null;
    if (result !== 0) return result;
  }
  return a.items.length - b.items.length;
}

export function compare(vm: Machine, operator: string, a: Value, b: Value): Truth {
  switch (operator) {
    case "is":
      return identical(a, b);
    case "is not":
      return not(identical(a, b));
    case "==":
      return equal(a, b);
    case "!=":
      return not(equal(a, b));
    case "in":
      return contains(vm, b, a);
    case "not in":
      return not(contains(vm, b, a));
  }
  const result = order(a, b);
  if (result === null) return null;
  if (result === 0) return operator.endsWith("=");
  return operator.startsWith("<") ? result < 0 : result > 0;
}
