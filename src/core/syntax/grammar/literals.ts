import { isFormatted, quoteAt, scanString, unescape, type Field } from "../tokens/strings";
import { tokenizeField } from "../tokens/tokenizer";
import type { Token } from "../tokens/tokens";
import type { Expression } from "../tree";
import { Cursor } from "./cursor";
import { parseYieldOrList } from "./expressions";
import { trimmed } from "./trimmed";

const CONVERSION = /^![rsa]\s*[:}]/;

type Part = string | Expression;

/** Only strings of one family can be joined. */
function familyOf({ text: prefix }: Token): "bytes" | "template" | "text" {
  if (prefix === "") return "text";
  return /b/i.test(prefix) ? "bytes" : /t/i.test(prefix) ? "template" : "text";
}

/** One or more adjacent strings. */
export function parseStrings(cursor: Cursor): Expression {
  if (cursor.token.text !== "" || cursor.peek().type === "string") return parseJoined(cursor);
  const token = cursor.next();
  const { start, end } = token;
  const quoteLength = quoteAt(cursor.text, start).length;
  const value = decode(cursor, token, cursor.text.slice(start + quoteLength, end - quoteLength));
  return { kind: "constant", start, end, value };
}

function parseJoined(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const family = familyOf(cursor.token);
  const parts: Part[] = [];
  let plain = family !== "template";
  while (cursor.at("string")) {
    const token = cursor.next();
    if (token.text.toLowerCase() === "ur") cursor.report("Python 3 has no ur prefix", token, true);
    if (familyOf(token) !== family) reportMixture(cursor, token, family);
    if (family === "bytes" && /[^\p{ASCII}]/u.test(cursor.text.slice(token.start, token.end))) {
      cursor.report("bytes can only contain ASCII literal characters", token, true);
    }
    plain = readParts(cursor, token, parts) && plain;
  }
  const end = cursor.previousEnd;
  if (family === "bytes") return { kind: "opaque", start, end, type: "bytes" };
  if (family === "text" && parts.every((part) => typeof part === "string")) {
    return { kind: "constant", start, end, value: parts.join("") };
  }
  return { kind: "template", start, end, parts: trimmed(parts), plain };
}

function reportMixture(cursor: Cursor, token: Token, family: string): void {
  if (family === "template" || familyOf(token) === "template") {
    cursor.report("cannot mix t-string literals with string or bytes literals", token);
  } else cursor.report("cannot mix bytes and nonbytes literals", token, true);
}

/** Returns whether every field is a bare expression, with no conversion or format. */
function readParts(cursor: Cursor, token: Token, parts: Part[]): boolean {
  const { text } = cursor;
  const prefix = token.text;
  const quoteStart = token.start + prefix.length;
  const quoteLength = quoteAt(text, quoteStart).length;
  const formatted = isFormatted(prefix);
  let position = quoteStart + quoteLength;
  let plain = true;
  const readTextUpTo = (end: number): string => {
    const body = text.slice(position, end);
    return decode(cursor, token, formatted ? undoubleBraces(cursor, token, body) : body);
  };
  for (const field of formatted ? scanString(text, quoteStart, prefix).fields : []) {
    parts.push(readTextUpTo(field.start - 1));
    const expression = parseField(cursor, field);
    parts.push(expression);
    plain &&= expression.end === field.end;
    position = field.end + 1;
  }
  parts.push(readTextUpTo(token.end - quoteLength));
  return plain;
}

function undoubleBraces(cursor: Cursor, token: Token, body: string): string {
  return body.replace(/\\N\{[\w -]*\}|([{}])\1|\}/g, (match, doubled?: string) => {
    if (match === "}") cursor.report("f-string: single '}' is not allowed", token);
    return doubled ?? match;
  });
}

function decode(cursor: Cursor, token: Token, source: string): string {
  const body = source.includes("\r") ? source.replace(/\r\n?/g, "\n") : source;
  if (token.text !== "" && /r/i.test(token.text)) return body;
  return body.includes("\\") ? withoutEscapes(cursor, token, body) : body;
}

function withoutEscapes(cursor: Cursor, token: Token, body: string): string {
  return unescape(body, (letter) => {
    if (letter !== "x" && familyOf(token) === "bytes") return;
    cursor.report(`truncated \\${letter} escape`, token, letter !== "x");
  });
}

function parseField(outer: Cursor, { start, expressionEnd, end, inner }: Field): Expression {
  const { text } = outer;
  const range = { start: start - 1, end: end + 1 };
  const cursor = new Cursor(
    text,
    tokenizeField(text, { start, end: expressionEnd }),
    outer.problems,
  );
  if (cursor.at("end")) outer.fail("f-string: valid expression required before '}'", range);
  cursor.depth = outer.depth;
  cursor.descend();
  const expression = parseYieldOrList(cursor);
  cursor.accept("=");
  cursor.expect("newline");
  outer.deepest = Math.max(outer.deepest, cursor.deepest);
  outer.yieldCount += cursor.yieldCount;
  if (text[expressionEnd] === "!" && !CONVERSION.test(text.slice(expressionEnd, end + 1))) {
    outer.report("f-string: invalid conversion character", range);
  }
  for (const field of inner) parseField(outer, field);
  return expression;
}
