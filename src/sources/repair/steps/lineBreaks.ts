import { indentOf, isBlank, type Line } from "../lines";
import { CLOSED, scan, scanLine } from "../scan";
import { HEADER, isPlainlyCode } from "../shapes";
import { statementStarts } from "../statementStarts";
import { guessed, type Outcome } from "../step";

const HEADERS = new RegExp(HEADER, "gu");
const PROMPTS = / (?=>>> |\.\.\.:? |In \[\d+\]: |Out\[\d+\]: |```)/g;
/** Line breaks that were deleted, and not replaced by a space, leave `passclass B:`. */
const GLUED_CLASS = /(?<=[\p{L}\d])(?<!sub|meta|super|data|base)(?=class \p{Lu}[\p{L}\d_]*[(:])/gu;
const LEVEL = 4;
const WIDEST = 100 * LEVEL;
const NOTE = guessed("Put back lost line breaks");

function headerCount(text: string): number {
  return text.match(HEADERS)?.length ?? 0;
}

/** A transcript on one line is split at its prompts, for the step that knows them. */
export function splitAtPrompts(lines: readonly Line[]): Outcome | null {
  const [line, ...others] = lines.filter((one) => !isBlank(one));
  if (!line || others.length > 0 || !/^\s*(>>>|In \[)/.test(line.text)) return null;
  const starts = [...line.text.matchAll(PROMPTS)].map(({ index }) => index + 1);
  const parts = splitAt(line, [0, ...starts]).map((one) => ({ ...one, text: one.text.trimEnd() }));
  return parts.length > 1 ? { lines: parts, note: NOTE } : null;
}

export function restoreLineBreaks(lines: readonly Line[]): Outcome | null {
  const scanned = scan(lines);
  // Among lines that have their shape, two statements on one line are a mistake.
  if (scanned.some(({ line, continues }) => !continues && !isBlank(line) && indentOf(line) > 1)) {
    return null;
  }
  const isAlone = lines.filter((line) => !isBlank(line)).length === 1;
  let found = false;
  const restored = scanned.flatMap(({ line, code, continues }) => {
    const count = headerCount(isAlone ? line.text : code);
    const isJoined = count > 1 || (isAlone && count === 1 && isPlainlyCode(code));
    const parts = isJoined && !continues ? split(line) : [line];
    // One header that is parted from its body shows no lost break.
    if (parts.length <= (count > 1 ? 1 : 2)) return [line];
    found = true;
    return parts;
  });
  return found ? { lines: restored, note: NOTE } : null;
}

function split(joined: Line): Line[] {
  const line = { ...joined, text: joined.text.replace(GLUED_CLASS, " ") };
  const parts = splitAt(line, statementStarts(line.text));
  const gaps = parts.map(({ text }) => text.length - text.trimEnd().length);
  const opener = parts.findIndex(opensBlock);
  // If only the breaks were lost, the spaces before each statement are its indentation.
  const hasIndentation = (gaps[opener] ?? 0) >= LEVEL;
  let least = 0;
  return parts.map((part, index) => {
    const kept = Math.floor((gaps[index - 1] ?? 0) / LEVEL) * LEVEL;
    const width = hasIndentation ? Math.min(Math.max(kept, least), WIDEST) : 0;
    least = opensBlock(part) ? width + LEVEL : 0;
    return { ...part, text: " ".repeat(width) + part.text.trim(), shift: part.shift - width };
  });
}

function opensBlock(line: Line): boolean {
  return scanLine(line, CLOSED).code.trimEnd().endsWith(":");
}

function splitAt({ text, line, shift }: Line, starts: readonly number[]): Line[] {
  return starts.map((start, index) => ({
    text: text.slice(start, starts[index + 1]),
    line,
    shift: shift + start,
  }));
}
