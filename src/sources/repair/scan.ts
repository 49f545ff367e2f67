import type { Line } from "./lines";
import { isHeader, KEYWORDS, SOFT_KEYWORDS } from "./shapes";

/** What is still open at the end of a line. */
export interface ScanState {
  quote: string;
  depth: number;
  backslash: boolean;
}

export interface ScannedLine {
  line: Line;
  /** The text with no comment, and with `_` for each character inside a string. */
  code: string;
  inString: boolean;
  /** It goes on with a statement from an earlier line. */
  continues: boolean;
  hasUnclosedString: boolean;
  after: ScanState;
}

export const CLOSED: ScanState = { quote: "", depth: 0, backslash: false };
const LONGEST_KEYWORD = 8;

export function isOpen({ quote, depth, backslash }: ScanState): boolean {
  return quote !== "" || depth > 0 || backslash;
}

/** Follows strings, comments and brackets through a line that need not be Python. */
export function scanLine(line: Line, before: ScanState): ScannedLine {
  const { text } = line;
  // A definition ends a bracket that was left open.
  const start = before.quote === "" && isHeader(text) ? CLOSED : before;
  let { quote, depth } = start;
  let code = "";
  while (code.length < text.length) {
    const at = code.length;
    const character = text.charAt(at);
    if (quote && text.startsWith(quote, at)) {
      code += quote;
      quote = "";
    } else if (quote) code += character === "\\" && at + 1 < text.length ? "__" : "_";
    else if (character === "#") break;
    else if (character === '"' || (character === "'" && !isApostrophe(text, at))) {
      quote = text.startsWith(character.repeat(3), at) ? character.repeat(3) : character;
      code += quote;
    } else {
      if ("([{".includes(character)) depth++;
      else if (")]}".includes(character)) depth = Math.max(depth - 1, 0);
      code += character;
    }
  }
  const hasUnclosedString = quote.length === 1 && !text.endsWith("\\");
  return {
    line,
    code,
    inString: start.quote !== "",
    continues: isOpen(start),
    hasUnclosedString,
    after: hasUnclosedString ? CLOSED : { quote, depth, backslash: code.endsWith("\\") },
  };
}

export function scan(lines: readonly Line[]): ScannedLine[] {
  let state = CLOSED;
  return lines.map((line) => {
    const scanned = scanLine(line, state);
    state = scanned.after;
    return scanned;
  });
}

/**
 * Whether a line outside all strings passes the test. After a docstring that lacks its end, there
 * is no telling what is inside one, so only the lines before the first count.
 */
export function someOutsideStrings(
  lines: readonly Line[],
  test: (text: string, line: Line) => boolean,
): boolean {
  const scanned = scan(lines);
  const end = scanned.at(-1)?.after.quote ? scanned.findIndex(({ inString }) => inString) : -1;
  return scanned
    .slice(0, end < 0 ? undefined : end)
    .some(({ line, inString }) => !inString && test(line.text, line));
}

function isApostrophe(text: string, at: number): boolean {
  const word = /\p{L}*$/u.exec(text.slice(Math.max(at - LONGEST_KEYWORD, 0), at))?.[0] ?? "";
  return !/^[rbuft]{0,2}$/i.test(word) && !KEYWORDS.has(word) && !SOFT_KEYWORDS.has(word);
}
