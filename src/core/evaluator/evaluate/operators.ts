import { copyDict, partialSequence, possibleItems } from "../heap/containers";
import { derivedFrom } from "../heap/provenance";
import {
  affixesOf,
  INERT_TEXT,
  literal,
  numberOf,
  textOf,
  UNKNOWN,
  type Value,
} from "../heap/values";
import { raiseInObjects, type Machine } from "../machine";
import { mayCallSpecials, SHOWING } from "../objects/implicit";
import { callSpecial } from "../objects/instances";
import { callOperands, callRequired, isNotImplemented } from "../objects/operands";
import { arithmetic, numberText, numberValue, numericOf } from "./numbers";
import { updateDict } from "./subscripts";

const LONGEST_TEXT = 10_000;

/** `str(value)`, for the values whose text is known. */
export function display(value: Value): string | null {
  if (value.kind !== "literal") {
    const number = numericOf(value);
    return number === null ? null : numberText(number);
  }
  if (value.value === null) return "None";
  if (typeof value.value === "boolean") return value.value ? "True" : "False";
  return String(value.value);
}

export function joinText(parts: readonly (string | null)[], separator = ""): Value {
  const [first, last] = [parts.indexOf(null), parts.lastIndexOf(null)];
  const text = parts.join(separator);
  if (text.length > LONGEST_TEXT) return INERT_TEXT;
  if (first < 0) return literal(text);
  const [prefix, suffix] = [
    parts.slice(0, first).join(separator),
    parts.slice(last + 1).join(separator),
  ];
  return { kind: "unknown", affixes: { prefix, suffix } };
}

/** A text as parts for `joinText`. */
function partsOf(value: Value): (string | null)[] {
  const affixes = affixesOf(value);
  return affixes ? [affixes.prefix, null, affixes.suffix] : [textOf(value)];
}

/** Fills each match of `slot` with the next value. Any other use of `marker` is not modelled. */
function fillSlots(template: string, slot: RegExp, marker: string, values: Value[]): Value {
  const pieces = template.split(slot);
  if (pieces.length !== values.length + 1 || pieces.some((piece) => piece.includes(marker))) {
    return UNKNOWN;
  }
  const filled = values.map(display);
  return joinText(pieces.flatMap((piece, index) => [piece, ...filled.slice(index, index + 1)]));
}

const SPECIAL_NAMES: Record<string, string> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "truediv",
  "//": "floordiv",
  "%": "mod",
  "**": "pow",
  "|": "or",
  "&": "and",
  "^": "xor",
  "<<": "lshift",
  ">>": "rshift",
  "@": "matmul",
};

const UNARY_NAMES: Record<string, string> = { "-": "__neg__", "+": "__pos__", "~": "__invert__" };

export function unaryOperator(vm: Machine, operator: string, operand: Value): Value {
  const [name, number] = [UNARY_NAMES[operator], numericOf(operand)];
  if (!name) return UNKNOWN;
  if (number === null) return callRequired(vm, operand, name) ?? UNKNOWN;
  if (operator === "~") return numberValue(typeof number === "bigint" ? ~number : null);
  return numberValue(operator === "-" ? -number : number);
}

export function inPlace(vm: Machine, operator: string, a: Value, b: Value): Value | undefined {
  const result = callSpecial(vm, a, `__i${SPECIAL_NAMES[operator]}__`, b);
  return result && isNotImplemented(result) ? undefined : result;
}

function formatted(vm: Machine, template: string, operand: Value): Value {
  const isTuple = operand.kind === "sequence" && operand.type === "tuple";
  const values = isTuple ? operand.items : [operand];
  mayCallSpecials(vm, [operand], [...SHOWING, "__getitem__", "__int__", "__float__"]);
  const isRounded = (value: Value): boolean =>
    numberOf(value) === null && numericOf(value) !== null;
  if (!values || (template.includes("%d") && values.some(isRounded))) return UNKNOWN;
  return fillSlots(template, /%[sd]/, "%", values);
}

/** Whether two built-in values are of types that the operator cannot join. */
function areMismatched(operator: string, a: Value, b: Value): boolean {
  if (b.kind === "sequence" && !b.realType && operator === "+")
    return a.kind === "literal" || numericOf(a) !== null;
  if (![a, b].every((one) => one.kind === "literal" || numericOf(one) !== null)) return false;
  const texts = [a, b].filter((one) => textOf(one) !== null).length;
  const hasInteger = [a, b].some((one) => typeof numericOf(one) === "bigint");
  return !(operator === "+" ? texts === 2 : operator === "*" && texts === 1 && hasInteger);
}

export function binary(vm: Machine, operator: string, a: Value, b: Value): Value {
  const [number, text] = [arithmetic(vm, operator, a, b), textOf(a)];
  if (number) return number;
  if (text !== null && operator === "%") return formatted(vm, text, b);
  if (areMismatched(operator, a, b)) return raiseInObjects(vm, "TypeError");
  // A method takes no operator, unless code that was not followed has replaced it.
  if (["bound", "function", "wrapper", "native"].includes(a.kind))
    vm.state.tentative ||= vm.state.followsObjects && !vm.state.hook;
  const [name, reflected] = [`__${SPECIAL_NAMES[operator]}__`, `__r${SPECIAL_NAMES[operator]}__`];
  if (a.kind === "instance" || (b.kind === "instance" && numericOf(a) !== null))
    return callOperands(vm, a, name, b, reflected) ?? raiseInObjects(vm, "TypeError");
  if (a.kind !== "sequence") mayCallSpecials(vm, [a, b], [name, reflected]);
  const isText = (value: Value): boolean =>
    textOf(value) !== null || affixesOf(value) !== undefined;
  if (operator === "+" && (isText(a) || (isText(b) && a.kind === "unknown")))
    return joinText([...partsOf(a), ...partsOf(b)]);
  if (a.kind === "sequence" && operator === "+") {
    return partialSequence(vm, a.type, [...possibleItems(a), ...possibleItems(b)]);
  }
  if (a.kind === "dict" && operator === "|") {
    const merged = copyDict(vm, a);
    updateDict(vm, merged, b);
    return merged;
  }
  // A union of classes is not the classes themselves.
  return derivedFrom([a, b].filter(({ kind }) => kind !== "class"));
}
