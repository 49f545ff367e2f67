import type { Line } from "../lines";
import { scan } from "../scan";
import { done, type Outcome } from "../step";

const ODD_SPACE = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g;
/* oxlint-disable no-control-regex */
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff\ufffc\x1a]/g;
const ODD_BREAK = /[\v\u0085\u2028\u2029]/;
const TERMINAL_CODE = /\x1b\[[\d;?]*[A-Za-z]/g;
/* oxlint-enable no-control-regex */

const CURLY_QUOTE = /[‘’‚‛“”„‟′″]/;
const LOOKALIKES: [pattern: RegExp, plain: string][] = [
  [/[‐-―−]/g, "-"],
  [/…/g, "..."],
  [/→/g, "->"],
  [/≤/g, "<="],
  [/≥/g, ">="],
  [/≠/g, "!="],
  [/[∗]/g, "*"],
  // The marks by which a book refers to a line.
  [/ ?[①-⑳❶-➓]/g, ""],
];
const FULL_WIDTH_MARK = /[！（-／：-＞＠［-］｛-｝]/g;

/** Spaces, line breaks and invisible marks that Python does not accept. */
export function plainSpaces(lines: readonly Line[]): Outcome | null {
  const patterns = [ODD_SPACE, INVISIBLE, ODD_BREAK, TERMINAL_CODE];
  const isOdd = (text: string): boolean => patterns.some((pattern) => text.search(pattern) >= 0);
  if (!scan(lines).some(({ code }) => isOdd(code))) return null;
  const plain = lines.flatMap((line) =>
    line.text
      .replace(TERMINAL_CODE, "")
      .replace(INVISIBLE, "")
      .replace(ODD_SPACE, " ")
      .split(ODD_BREAK)
      .map((text) => ({ ...line, text })),
  );
  return { lines: plain, note: done("Replaced odd spaces and invisible characters") };
}

export function straightQuotes(lines: readonly Line[]): Outcome | null {
  const isCurly = (line: Line, code: string, hasUnclosedString: boolean): boolean =>
    CURLY_QUOTE.test(hasUnclosedString ? line.text : code);
  if (!scan(lines).some((one) => isCurly(one.line, one.code, one.hasUnclosedString))) return null;
  // Docstrings come first, as they decide which lines are code.
  const withDocstrings = lines.map((line) => ({
    ...line,
    text: line.text.replace(/["“”„]{3}/g, '"""').replace(/['‘’]{3}/g, "'''"),
  }));
  const straight = scan(withDocstrings).map(({ line, code, hasUnclosedString }) =>
    isCurly(line, code, hasUnclosedString) ? { ...line, text: straighten(line.text) } : line,
  );
  return { lines: straight, note: done("Straightened curly quotes") };
}

/** An apostrophe inside a word stays, as it would end a string. */
function straighten(text: string): string {
  return text
    .replace(/[“”„‟″]/g, '"')
    .replace(/[‘‚‛′]|(?<!\p{L})’|’(?!\p{L})|(?<=(?<!\p{L})[rbfu])’/gu, "'");
}

/** Dashes, dots and other marks as a typesetter or an input method writes them. */
export function plainMarks(lines: readonly Line[]): Outcome | null {
  const plain = scan(lines).map(({ line, code }) => {
    const text = code.replace(/_+|[^_]+/g, (part, at: number) =>
      part.startsWith("_") ? line.text.slice(at, at + part.length) : withPlainMarks(part),
    );
    return { ...line, text: text + line.text.slice(code.length) };
  });
  if (plain.every(({ text }, index) => text === lines[index]?.text)) return null;
  return { lines: plain, note: done("Replaced typographic marks with plain ones") };
}

function withPlainMarks(code: string): string {
  return LOOKALIKES.reduce(
    (text, [pattern, plain]) => text.replace(pattern, plain),
    code.replace(FULL_WIDTH_MARK, (mark) => mark.normalize("NFKC")),
  );
}
