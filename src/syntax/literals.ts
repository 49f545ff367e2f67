import type { Expression } from "../model/syntax";
import { Cursor } from "./cursor";
import { parseYieldOrList } from "./expressions";
import { quoteAt, scanString, unescape, type Field } from "./strings";
import { tokenizeField } from "./tokenizer";
import type { Token } from "./tokens";

export function parseNumber(cursor: Cursor): Expression {
  const token = cursor.next();
  const { start, end } = token;
  const value = /^0\d/.test(token.text) ? Number.NaN : Number(token.text);
  if (Number.isSafeInteger(value) && !token.text.includes(".")) {
    return { kind: "constant", start, end, value };
  }
  const digits = token.text.replaceAll("_", "");
  if (/l$/i.test(digits) || /^0+[1-9]\d*$/.test(digits)) {
    cursor.report("Python 3 does not write integers this way", token, true);
  }
  const isInteger = /^(?:0x.*|[^.e]*)$/i.test(digits);
  return {
    kind: "opaque",
    start,
    end,
    type: /j$/i.test(digits) ? "complex" : isInteger ? "int" : "float",
  };
}

/** One or more adjacent strings. */
export function parseStrings(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const parts: (string | Expression)[] = [];
  let prefixes = "";
  let plain = true;
  while (cursor.at("string")) {
    const token = cursor.next();
    prefixes += token.text.toLowerCase();
    if (token.text.toLowerCase() === "ur") cursor.report("Python 3 has no ur prefix", token, true);
    plain = readParts(cursor, token, parts) && plain;
  }
  const end = cursor.previousEnd;
  if (prefixes.includes("b")) return { kind: "opaque", start, end, type: "bytes" };
  if (parts.every((part) => typeof part === "string")) {
    return { kind: "constant", start, end, value: parts.join("") };
  }
  return { kind: "template", start, end, parts, plain: plain && !prefixes.includes("t") };
}

/** Returns whether every field is a bare expression, with no conversion or format. */
function readParts(cursor: Cursor, token: Token, parts: (string | Expression)[]): boolean {
  const { text } = cursor;
  const prefix = token.text;
  const quoteStart = token.start + prefix.length;
  const quoteLength = quoteAt(text, quoteStart).length;
  const formatted = prefix !== "" && /[ft]/i.test(prefix);
  const pushText = (from: number, to: number): void => {
    const body = formatted ? text.slice(from, to).replace(/([{}])\1/g, "$1") : text.slice(from, to);
    parts.push(prefix !== "" && /r/i.test(prefix) ? body : unescape(body));
  };
  let position = quoteStart + quoteLength;
  let plain = true;
  for (const field of formatted ? scanString(text, quoteStart, prefix).fields : []) {
    pushText(position, field.start - 1);
    const expression = parseField(cursor, field);
    parts.push(expression);
    plain &&= expression.end === field.end;
    position = field.end + 1;
  }
  pushText(position, token.end - quoteLength);
  return plain;
}

function parseField(outer: Cursor, { start, expressionEnd }: Field): Expression {
  const tokens = tokenizeField(outer.text, { start, end: expressionEnd });
  const cursor = new Cursor(outer.text, tokens, outer.problems);
  cursor.depth = outer.depth;
  const expression = parseYieldOrList(cursor);
  cursor.accept("=");
  cursor.expect("newline");
  return expression;
}
