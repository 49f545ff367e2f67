import { parseNumber } from "../tokens/numbers";
import type { Cursor } from "./cursor";
import { parseStrings } from "./literals";

/** Reads the pattern of a `case`, and returns the names that it binds. */
export function parseCaptures(cursor: Cursor): string[] {
  const captures: string[] = [];
  do parseItem(cursor, captures);
  while (cursor.accept(",") && !cursor.at(":") && !cursor.at("if"));
  return captures;
}

function parseCapture(cursor: Cursor, captures: string[]): void {
  const { text } = cursor.expect("name");
  if (text !== "_") captures.push(text);
}

function parseItem(cursor: Cursor, captures: string[]): void {
  if (cursor.accept("*")) parseCapture(cursor, captures);
  else parsePattern(cursor, captures);
}

function parsePattern(cursor: Cursor, captures: string[]): void {
  const { token } = cursor;
  const names = parseAlternative(cursor);
  while (cursor.accept("|")) {
    if (parseAlternative(cursor).sort().join() !== names.toSorted().join()) {
      cursor.report("alternative patterns bind different names", token);
    }
  }
  for (const name of names) captures.push(name);
  if (cursor.accept("as")) parseCapture(cursor, captures);
}

function parseBracketed(cursor: Cursor, closer: string, parseOne: () => void): void {
  cursor.next();
  while (!cursor.at(closer)) {
    parseOne();
    if (!cursor.accept(",")) break;
  }
  cursor.expect(closer);
}

function parseAlternative(cursor: Cursor): string[] {
  const captures: string[] = [];
  const following = cursor.peek().type;
  if (cursor.at("(") || cursor.at("[")) {
    parseBracketed(cursor, cursor.at("(") ? ")" : "]", () => parseItem(cursor, captures));
  } else if (cursor.at("{")) {
    parseBracketed(cursor, "}", () => parseEntry(cursor, captures));
  } else if (cursor.at("name") && following !== "." && following !== "(") {
    parseCapture(cursor, captures);
  } else {
    const isName = cursor.at("name");
    parseValue(cursor);
    if (isName && cursor.at("(")) parseBracketed(cursor, ")", () => parseField(cursor, captures));
  }
  return captures;
}

function parseEntry(cursor: Cursor, captures: string[]): void {
  if (cursor.accept("**")) return parseCapture(cursor, captures);
  parseValue(cursor);
  cursor.expect(":");
  parsePattern(cursor, captures);
}

function parseField(cursor: Cursor, captures: string[]): void {
  if (cursor.at("name") && cursor.peek().type === "=") cursor.seek(cursor.index + 2);
  parsePattern(cursor, captures);
}

/** A literal or a dotted name. */
function parseValue(cursor: Cursor): void {
  if (cursor.accept("None") || cursor.accept("True") || cursor.accept("False")) return;
  if (cursor.at("string")) parseStrings(cursor);
  else if (cursor.accept("name")) while (cursor.accept(".")) cursor.expect("name");
  else {
    cursor.accept("-");
    do {
      if (!cursor.at("number")) cursor.fail("invalid syntax");
      parseNumber(cursor);
    } while (cursor.accept("+") || cursor.accept("-"));
  }
}
