import type { Cursor } from "../grammar/cursor";
import type { Token } from "../tokens/tokens";

export const UNEXPECTED_INDENT = "unexpected indent";
const OPENS_BLOCK = new Set(
  "class def async if elif else for while try except finally with".split(" "),
);

/**
 * Whether the line at the cursor has slipped out of a block that plainly goes on after it. A line
 * that could be a half-typed header has not: its methods must not go to the class before it.
 */
export function hasSlippedLeft(cursor: Cursor, outer: number): boolean {
  const { type, indent } = cursor.token;
  if (indent < 0 || OPENS_BLOCK.has(type)) return false;
  const length = cursor.lineLength();
  const next = cursor.peek(length + 1);
  if (next.indent <= outer || cursor.peek(length - 1).type === ":") return false;
  if (type === "@" || cursor.peek(-2).type === ":") return true;
  return next.indent > (cursor.levels.find((level) => level > indent) ?? Infinity);
}

export function reportIndentation(cursor: Cursor): void {
  const message =
    cursor.token.indent > cursor.previousIndent()
      ? UNEXPECTED_INDENT
      : "unindent does not match any outer indentation level";
  cursor.report(message, cursor.token);
}

/** False if all indentation is of one kind, so that `checkTabs` would find nothing. */
export function mayMixTabs(text: string): boolean {
  return text.includes("\t") && /^\uFEFF?[ \f]*\t/m.test(text) && /^\uFEFF?[\t\f]* /m.test(text);
}

/** Python 3 wants the same blocks whether a tab counts as eight columns or as one. */
export function checkTabs(cursor: Cursor, tokens: readonly Token[]): void {
  const { text } = cursor;
  if (!text.includes("\t")) return;
  const levels = [{ indent: 0, characters: 0 }];
  for (const token of tokens) {
    const { indent, start } = token;
    if (indent < 0) continue;
    let characters = 0;
    while (text[start - characters - 1] === " " || text[start - characters - 1] === "\t")
      characters++;
    // After a backslash, the indentation is that of an earlier line.
    if (/\\\r?\n$/.test(text.slice(Math.max(start - characters - 3, 0), start - characters)))
      continue;
    while ((levels.at(-1)?.indent ?? 0) > indent) levels.pop();
    const level = levels.at(-1) ?? { indent, characters };
    if (indent > level.indent) levels.push({ indent, characters });
    if (Math.sign(indent - level.indent) !== Math.sign(characters - level.characters)) {
      return cursor.report("inconsistent use of tabs and spaces in indentation", token, true);
    }
  }
}
