import type { Cursor } from "../grammar/cursor";
import type { Expression } from "../tree";

const DIGITS = String.raw`\d(?:_?\d)*`;
const SMALL_DECIMAL = /^(?:0|[1-9]\d{0,14})$/;
const INTEGER = /^(?:0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|\d(?:_?\d)*)l?$/i;
const FLOAT = new RegExp(
  String.raw`^(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?j?$`,
  "i",
);
const BASES: Record<string, string> = { "0x": "hexadecimal", "0o": "octal", "0b": "binary" };

export function parseNumber(cursor: Cursor): Expression {
  const token = cursor.next();
  const { text, start, end } = token;
  if (SMALL_DECIMAL.test(text)) return { kind: "constant", start, end, value: Number(text) };
  if (!INTEGER.test(text)) {
    const base = BASES[text.slice(0, 2).toLowerCase()] ?? "decimal";
    if (!FLOAT.test(text)) cursor.fail(`invalid ${base} literal`, token);
    return { kind: "opaque", start, end, type: /j$/i.test(text) ? "complex" : "float" };
  }
  const digits = text.replaceAll("_", "");
  const isPython2 = /l$|^0+[1-9]/i.test(digits);
  if (isPython2) cursor.report("Python 3 does not write integers this way", token, true);
  const value = Number(digits);
  return !isPython2 && Number.isSafeInteger(value)
    ? { kind: "constant", start, end, value }
    : { kind: "opaque", start, end, type: "int" };
}
