import { mayBeNamed, mayHaveGrown, possibleItems, unlistedUnder } from "../heap/containers";
import { sameValue } from "../heap/paths";
import { affixesOf, textOf, UNKNOWN, type Item, type Value } from "../heap/values";
import { raiseInObjects, type Machine } from "../machine";
import { COMPARING, HASHING, ITERATING, mayCallSpecials, TESTING } from "../objects/implicit";
import { callSpecial, lacks } from "../objects/instances";
import { callFirst, callOperands } from "../objects/operands";
import { numericOf } from "./numbers";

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
    default: {
      const number = numericOf(value);
      return number === null ? null : Number(number) !== 0;
    }
  }
}

/** As `truthOf`, for a test that Python makes: it calls an object's `__bool__` or `__len__`. */
export function testTruth(vm: Machine, value: Value): Truth {
  if (!vm.state.hasObjects) return truthOf(vm, value);
  if (value.kind === "either" || value.kind === "unknown") mayCallSpecials(vm, [value], TESTING);
  if (value.kind !== "instance" || !value.state) return truthOf(vm, value);
  const names = [vm.python === 2 ? "__nonzero__" : "__bool__", "__len__"];
  if (names.every((name) => lacks(vm, value, name))) return true;
  return truthOf(vm, callFirst(vm, value, names) ?? UNKNOWN);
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
  if (a.kind === "instance" && b.kind === "instance" && a.state && b.state)
    return a.state === b.state;
  return a.kind === "class" || a.kind === "module" || a.kind === "function" ? false : null;
}

export function equal(a: Value, b: Value): Truth {
  if (numericOf(a) !== null && numericOf(b) !== null) return order(a, b) === 0;
  if (a.kind === "literal" && b.kind === "literal") return a.value === b.value;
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
  const [x, y] = [numericOf(a), numericOf(b)];
  if (x !== null && y !== null) return x < y ? -1 : Number(x > y);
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

function comparePlainly(vm: Machine, operator: string, a: Value, b: Value): Truth {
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

const RICH_METHODS: Record<string, [own: string, reflected: string]> = {
  "==": ["__eq__", "__eq__"],
  "!=": ["__ne__", "__ne__"],
  "<": ["__lt__", "__gt__"],
  "<=": ["__le__", "__ge__"],
  ">": ["__gt__", "__lt__"],
  ">=": ["__ge__", "__le__"],
};

function booleanOf(value: Value): Truth {
  return value.kind === "literal" && typeof value.value === "boolean" ? value.value : null;
}

function compareObjects(vm: Machine, operator: string, a: Value, b: Value): Truth {
  const isUnequal = operator === "!=";
  if (isUnequal && [a, b].every((one) => one.kind !== "instance" || lacks(vm, one, "__ne__")))
    return not(compareObjects(vm, "==", a, b));
  const [own = "", reflected = ""] = RICH_METHODS[operator] ?? [];
  const result = callOperands(vm, a, own, b, reflected);
  if (isUnequal) mayCallSpecials(vm, [a, b], ["__eq__"]);
  if (result) return booleanOf(result);
  if (operator === "==") return identical(a, b);
  if (!isUnequal) raiseInObjects(vm, "TypeError");
  return null;
}

function objectContains(vm: Machine, container: Value, item: Value): Truth {
  const result = callSpecial(vm, container, "__contains__", item);
  if (result) return testTruth(vm, result);
  mayCallSpecials(vm, [container, item], [...ITERATING, "__eq__"]);
  return null;
}

export function compare(vm: Machine, operator: string, a: Value, b: Value): Truth {
  if (!vm.state.hasObjects || operator.startsWith("is")) return comparePlainly(vm, operator, a, b);
  if (!operator.endsWith("in")) {
    const hasObject = a.kind === "instance" || b.kind === "instance";
    if (hasObject && vm.python === 3) return compareObjects(vm, operator, a, b);
    mayCallSpecials(vm, [a, b], COMPARING);
  } else if (b.kind === "sequence" || b.kind === "dict") mayCallSpecials(vm, [a, b], HASHING);
  else {
    const found = objectContains(vm, b, a);
    if (b.kind === "instance") return operator === "in" ? found : not(found);
  }
  return comparePlainly(vm, operator, a, b);
}
