import { numericOf } from "../evaluate/numbers";
import { findMember } from "../heap/hierarchy";
import { optionsOf } from "../heap/paths";
import { UNKNOWN, type Value } from "../heap/values";
import { raiseInObjects, type Machine } from "../machine";
import { mayCallSpecials } from "./implicit";
import { callSpecial, lacks } from "./instances";

export function isNotImplemented(value: Value): boolean {
  return value.kind === "unknown" && value.name === "builtins.NotImplemented";
}

/** For an operation that raises TypeError unless the class has the method. */
export function callRequired(
  vm: Machine,
  self: Value,
  name: string,
  ...args: Value[]
): Value | undefined {
  if (lacks(vm, self, name)) return raiseInObjects(vm, "TypeError");
  return callSpecial(vm, self, name, ...args);
}

/** A subclass on the right is asked first: in a comparison, or if it overrides the method. */
function goesFirst(right: Value, left: Value, reflected: string): boolean {
  if (left.kind !== "instance" || right.kind !== "instance") return false;
  if (left.cls === right.cls || !right.cls.mro.includes(left.cls)) return false;
  const [ours, theirs] = [right, left].map(({ cls }) => findMember(cls.mro, reflected)?.binding);
  return !reflected.startsWith("__r") || ours?.value !== theirs?.value;
}

/** Asks one operand's method, and then the other's reflected one. Undefined if both decline. */
export function callOperands(
  vm: Machine,
  a: Value,
  name: string,
  b: Value,
  reflected: string,
): Value | undefined {
  const turns = [
    { self: a, method: name, other: b },
    { self: b, method: reflected, other: a },
  ];
  const isSameClass = a.kind === "instance" && b.kind === "instance" && a.cls === b.cls;
  if (goesFirst(b, a, reflected)) turns.reverse();
  else if (isSameClass && reflected.startsWith("__r")) turns.pop();
  for (const [index, { self, method, other }] of turns.entries()) {
    const isConstant =
      self.kind === "literal" ||
      (self.kind === "sequence" && method === "__radd__") ||
      numericOf(self) !== null;
    // A built-in value knows no other class, unless that extends a built-in one.
    const isForeign =
      other.kind === "instance" &&
      other.cls.mro.every((one) => one.module !== "builtins" || one === vm.classes.object);
    if ((isConstant && isForeign) || lacks(vm, self, method)) continue;
    const result = callSpecial(vm, self, method, other) ?? UNKNOWN;
    if (isNotImplemented(result)) continue;
    const next = turns[index + 1];
    if (!optionsOf(result).some(({ kind }) => kind === "unknown")) return result;
    if (next) mayCallSpecials(vm, [next.self], [next.method]);
    return next && numericOf(result) === null ? UNKNOWN : result;
  }
  return undefined;
}

/** Calls the first of these methods that the class has, as `str` falls back on `__repr__`. */
export function callFirst(vm: Machine, self: Value, names: readonly string[]): Value | undefined {
  const isMissing = (name: string): boolean => lacks(vm, self, name);
  const [name, ...rest] = names.slice(
    Math.max(
      0,
      names.findIndex((one) => !isMissing(one)),
    ),
  );
  const isSure = self.kind === "instance" && name && findMember(self.cls.mro, name)?.binding;
  if (isSure && !isSure.maybe) return callSpecial(vm, self, name);
  if (name) mayCallSpecials(vm, [self], [name, ...rest]);
  return undefined;
}
