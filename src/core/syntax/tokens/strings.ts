import { noteGrowth } from "../../model/memory";
import type { Range } from "../tree";

const MAX_FIELD_NESTING = 150;
const STRING_PREFIX = /^(?:[rubft]|[bft]r|r[bft]|ur)$/i;
const WITHOUT_ESCAPES = /"[^"\\\r\n]*"|'[^'\\\r\n]*'/y;
const CHARACTER_NAME = /^\{[\w -]*\}/;
const PREFIX_BEFORE_QUOTE = /(?<!\w)[a-z]{1,2}$/i;

export interface ScannedString {
  /** Just past the closing quote; -1 if there is none. */
  end: number;
  /** An f-string's replacement fields, without their braces. */
  fields: Field[];
}

export interface Field extends Range {
  /** Where the expression ends and a conversion or a format may start. */
  expressionEnd: number;
  /** The fields inside its format. */
  inner: Field[];
}

export function isStringPrefix(word: string): boolean {
  return word.length <= 2 && STRING_PREFIX.test(word);
}

export function quoteAt(text: string, position: number): string {
  const code = text.charCodeAt(position);
  const isTriple = text.charCodeAt(position + 1) === code && text.charCodeAt(position + 2) === code;
  if (code === 34) return isTriple ? '"""' : '"';
  return isTriple ? "'''" : "'";
}

/** Just past the string whose opening quote is at `position`; -1 if it is never closed. */
export function stringEnd(text: string, position: number, prefix: string): number {
  if (isFormatted(prefix)) return scanString(text, position, prefix).end;
  const quote = quoteAt(text, position);
  if (quote.length === 1) {
    WITHOUT_ESCAPES.lastIndex = position;
    return WITHOUT_ESCAPES.test(text)
      ? WITHOUT_ESCAPES.lastIndex
      : scanString(text, position, prefix).end;
  }
  // Docstrings are a third of most files, and a search passes them faster than a loop.
  for (let at = text.indexOf(quote, position + 3); at >= 0; at = text.indexOf(quote, at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - backslashes - 1) === 92) backslashes++;
    if (backslashes % 2 === 0) return at + 3;
  }
  return -1;
}

export function isFormatted(prefix: string): boolean {
  return prefix !== "" && /[ft]/i.test(prefix);
}

/** Scans the string whose opening quote is at `position`. */
export function scanString(
  text: string,
  position: number,
  prefix: string,
  nesting = 0,
): ScannedString {
  const quote = quoteAt(text, position);
  const mark = quote.charCodeAt(0);
  const formatted = isFormatted(prefix);
  const fields: Field[] = [];
  for (let at = position + quote.length; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === mark && text.startsWith(quote, at)) return { end: at + quote.length, fields };
    if (code === 92) at = escapeEnd(text, at, formatted, prefix);
    else if ((code === 10 || code === 13) && quote.length === 1) break;
    else if (formatted && code === 123) {
      if (text[at + 1] === "{") at++;
      else {
        const field = scanField(text, at + 1, quote, nesting);
        if (!field) break;
        fields.push(field);
        at = field.end;
      }
    }
  }
  return { end: -1, fields };
}

/** The last position of the escape that starts at `at`. */
function escapeEnd(text: string, at: number, formatted: boolean, prefix: string): number {
  if (text.startsWith("\r\n", at + 1)) return at + 2;
  if (!formatted) return at + 1;
  if (text.startsWith("N{", at + 1) && !/r/i.test(prefix)) {
    return at + 1 + (CHARACTER_NAME.exec(text.slice(at + 2, at + 200))?.[0].length ?? 0);
  }
  return text[at + 1] === "{" ? at : at + 1;
}

function scanField(text: string, start: number, quote: string, nesting: number): Field | null {
  if (nesting > MAX_FIELD_NESTING) return null;
  noteGrowth(1);
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const mark = text.charAt(at);
    if (mark === '"' || mark === "'") {
      const word = PREFIX_BEFORE_QUOTE.exec(text.slice(Math.max(at - 3, start), at))?.[0] ?? "";
      const { end } = scanString(text, at, isStringPrefix(word) ? word : "", nesting + 1);
      if (end < 0) return null;
      at = end - 1;
    } else if (mark === "#") {
      at = text.indexOf("\n", at);
      if (at < 0) return null;
    } else if ("([{".includes(mark)) depth++;
    else if (depth > 0 && ")]}".includes(mark)) depth--;
    else if (depth === 0 && (mark === "}" || mark === ":" || isConversion(text, at))) {
      const inner: Field[] = [];
      const end = scanFormat(text, at, quote, nesting, inner);
      return end < 0 ? null : { start, expressionEnd: at, end, inner };
    }
  }
  return null;
}

function isConversion(text: string, at: number): boolean {
  return text[at] === "!" && text[at + 1] !== "=";
}

/** The position of the brace that closes a field's format, or -1. */
function scanFormat(
  text: string,
  start: number,
  quote: string,
  nesting: number,
  fields: Field[],
): number {
  let inFormat = false;
  for (let at = start; at < text.length && !text.startsWith(quote, at); at++) {
    if (text[at] === "}") return at;
    if (text[at] === "{") {
      const inner = scanField(text, at + 1, quote, nesting + 1);
      if (!inner) return -1;
      fields.push(inner);
      at = inner.end;
    } else if (text[at] === ":") inFormat = true;
    else if (inFormat && quote.length === 1 && text[at] === "\n") break;
  }
  return -1;
}

const ESCAPE =
  /\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([0-7]{1,3})|([^]))/g;
const SIMPLE_ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

/** Calls `onTruncated` with the letter of each `\x`, `\u` or `\U` that lacks its digits. */
export function unescape(body: string, onTruncated: (letter: string) => void): string {
  let text = "";
  let copied = 0;
  // `replace` would gather every match first, and a string can hold millions.
  for (const { 0: escape, 1: hex, 2: octal, 3: letter, index } of body.matchAll(ESCAPE)) {
    noteGrowth(1);
    text += body.slice(copied, index);
    copied = index + escape.length;
    if (letter) {
      if ("xuU".includes(letter)) onTruncated(letter);
      text += SIMPLE_ESCAPES[letter] ?? escape;
    } else {
      text += String.fromCodePoint(
        hex ? Number.parseInt(hex.slice(1), 16) : Number.parseInt(octal ?? "", 8),
      );
    }
  }
  return text + body.slice(copied);
}
