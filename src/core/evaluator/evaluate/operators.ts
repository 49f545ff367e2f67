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
import type { Machine } from "../machine";
import { callSpecial } from "../objects/instances";
import { updateDict } from "./subscripts";

const LONGEST_TEXT = 10_000;

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "//": (a, b) => Math.floor(a / b),
  "%": (a, b) => a - b * Math.floor(a / b),
  "**": (a, b) => a ** b,
};

/** `str(value)`, for the values whose text is known. */
export function display(value: Value): string | null {
  if (value.kind !== "literal") return null;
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
export function fillSlots(template: string, slot: RegExp, marker: string, values: Value[]): Value {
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
  "|": "or",
  "&": "and",
  "<<": "lshift",
  ">>": "rshift",
  "@": "matmul",
};

export function inPlace(vm: Machine, operator: string, a: Value, b: Value): Value | undefined {
  return callSpecial(vm, a, `__i${SPECIAL_NAMES[operator]}__`, b);
}

export function binary(vm: Machine, operator: string, a: Value, b: Value): Value {
  if (a.kind === "instance")
    return callSpecial(vm, a, `__${SPECIAL_NAMES[operator]}__`, b) ?? UNKNOWN;
  const [x, y, text] = [numberOf(a), numberOf(b), textOf(a)];
  if (x !== null && y !== null) {
    const result = ARITHMETIC[operator]?.(x, y);
    return result !== undefined && Number.isSafeInteger(result) ? literal(result) : UNKNOWN;
  }
  const isText = (value: Value): boolean =>
    textOf(value) !== null || affixesOf(value) !== undefined;
  if (operator === "+" && (isText(a) || (isText(b) && a.kind === "unknown")))
    return joinText([...partsOf(a), ...partsOf(b)]);
  if (text !== null && operator === "%") {
    const values = b.kind === "sequence" && b.type === "tuple" ? b.items : [b];
    return values ? fillSlots(text, /%[sd]/, "%", values) : UNKNOWN;
  }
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
