import { literal, UNKNOWN, type Value } from "../heap/values";
import { raiseInObjects, type Machine } from "../machine";

/** An int is a bigint, and a float a number. */
export type Numeric = bigint | number;

const FLOAT = /^-?(?=.*[.e])(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const LONG_INTEGER = /^-?[1-9]\d*$/;
const MOST_BITS = 256n;

/** Floats and long integers are held as their text, since no class depends on them. */
export function numericOf(value: Value): Numeric | null {
  if (value.kind === "literal") {
    return value.value === null || typeof value.value === "string" ? null : BigInt(value.value);
  }
  const text = value.kind === "unknown" && value.text?.replaceAll("_", "");
  if (!text) return null;
  if (LONG_INTEGER.test(text)) return BigInt(text);
  return FLOAT.test(text) && Number.isFinite(Number(text)) ? Number(text) : null;
}

/** As `repr` writes it. */
export function numberText(number: Numeric): string {
  if (typeof number === "bigint") return String(number);
  if (number === 0) return Object.is(number, -0) ? "-0.0" : "0.0";
  const size = Math.abs(number);
  if (size >= 1e16 || size < 1e-4) return number.toExponential().replace(/(?<=e[+-])\d$/, "0$&");
  return Number.isInteger(number) ? `${number}.0` : String(number);
}

export function numberValue(number: Numeric | null): Value {
  if (number === null || !Number.isFinite(Number(number))) return UNKNOWN;
  const isSmall = typeof number === "bigint" && Number.isSafeInteger(Number(number));
  return isSmall ? literal(Number(number)) : { kind: "unknown", text: numberText(number) };
}

function onIntegers(operator: string, a: bigint, b: bigint): Numeric | null {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return [a, b].every((one) => Number.isSafeInteger(Number(one)))
        ? Number(a) / Number(b)
        : null;
    case "%":
      return ((a % b) + b) % b;
    case "//":
      return (a - (((a % b) + b) % b)) / b;
    case "**":
      if (b < 0n) return onFloats(operator, Number(a), Number(b));
      return b <= MOST_BITS ? a ** b : null;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return b >= 0n && b <= MOST_BITS ? a << b : null;
    case ">>":
      return b >= 0n ? a >> b : null;
    default:
      return null;
  }
}

function signedZero(like: number): number {
  return like < 0 || Object.is(like, -0) ? -0 : 0;
}

/** CPython's `divmod` for floats, which is not the floor of the quotient. */
function divideFloats(a: number, b: number): [quotient: number, remainder: number] {
  const rest = a % b;
  const isAcross = rest !== 0 && b < 0 !== rest < 0;
  const quotient = (a - rest) / b - Number(isAcross);
  const floor = Math.floor(quotient);
  return [
    quotient === 0 ? signedZero(a / b) : floor + Number(quotient - floor > 0.5),
    isAcross ? rest + b : rest || signedZero(b),
  ];
}

/** Only the powers that every platform rounds alike. */
function power(a: number, b: number): number | null {
  if (b === 0.5) return a > 0 ? Math.sqrt(a) : null;
  if (b === 0 || b === 1) return a ** b;
  if (b === 2) return a * a;
  if (!Number.isInteger(a) || !Number.isInteger(b) || Math.abs(b) > 64 || a === 0) return null;
  const whole = Number(BigInt(a) ** BigInt(Math.abs(b)));
  return Number.isSafeInteger(whole) ? (b < 0 ? 1 / whole : whole) : null;
}

function onFloats(operator: string, a: number, b: number): number | null {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "//":
      return divideFloats(a, b)[0];
    case "%":
      return divideFloats(a, b)[1];
    case "**":
      return power(a, b);
    default:
      return null;
  }
}

const DIVISIONS = new Set(["/", "//", "%"]);
const BITWISE = new Set(["&", "|", "^"]);
const SHIFTS = new Set(["<<", ">>"]);

function errorOf(operator: string, a: Numeric, b: Numeric): string | null {
  const areIntegers = typeof a === "bigint" && typeof b === "bigint";
  if (!areIntegers && (BITWISE.has(operator) || SHIFTS.has(operator))) return "TypeError";
  if (SHIFTS.has(operator) && b < 0) return "ValueError";
  const dividesByZero =
    operator === "**" ? Number(a) === 0 && b < 0 : DIVISIONS.has(operator) && Number(b) === 0;
  return dividesByZero ? "ZeroDivisionError" : null;
}

/** Undefined unless both are known numbers. */
export function arithmetic(vm: Machine, operator: string, a: Value, b: Value): Value | undefined {
  const [x, y] = [numericOf(a), numericOf(b)];
  if (x === null || y === null) return undefined;
  const error = errorOf(operator, x, y);
  if (error) return raiseInObjects(vm, error);
  if (typeof x === "number" || typeof y === "number")
    return numberValue(onFloats(operator, Number(x), Number(y)));
  const result = onIntegers(operator === "/" && vm.python === 2 ? "//" : operator, x, y);
  const isBoolean = (one: Value): boolean =>
    one.kind === "literal" && typeof one.value === "boolean";
  return BITWISE.has(operator) && isBoolean(a) && isBoolean(b)
    ? literal(result === 1n)
    : numberValue(result);
}
