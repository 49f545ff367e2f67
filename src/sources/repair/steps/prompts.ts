import { indentOf, isBlank, outdent, withPrefix, type Line } from "../lines";
import { CLOSED, isOpen, scanLine, someOutsideStrings } from "../scan";
import { isPlainlyCode } from "../shapes";
import { done, type Outcome } from "../step";

const PROMPT = /^\s*(?:>>>(?!>)|In ?\[[\d *]*\]:|\[\d+\]:|\(Pdb\+*\)|i?pdb>|py>) ?/;
const CONTINUATION = /^\s*(?:\.{3,}:|\.\.\.|…:?)/;
const REFUSAL = /^\s*(?:Syntax|Indentation|Tab)Error: /;
const RESULT = /^\s*Out ?\[\d*\]:/;

export function removePrompts(lines: readonly Line[]): Outcome | null {
  const isPrompt = (text: string): boolean => PROMPT.test(text);
  if (!someOutsideStrings(lines, isPrompt)) return null;
  const before: Line[] = [];
  const entries: Line[][] = [];
  let state = CLOSED;
  for (const line of lines) {
    // A doctest in a docstring is no prompt.
    if (!state.quote && isPrompt(line.text)) entries.push([]);
    (entries.at(-1) ?? before).push(line);
    state = scanLine(line, state).after;
  }
  return {
    lines: [...before, ...entries.flatMap((entry) => codeOfEntry(entry, entry === entries.at(-1)))],
    note: done("Removed prompts and their output"),
    isDocument: true,
  };
}

/** An entry is a prompt, and all up to the next one. */
function codeOfEntry([first, ...rest]: Line[], isLast: boolean): Line[] {
  if (!first) return [];
  const prompt = PROMPT.exec(first.text)?.[0] ?? "";
  const head = withPrefix(first, prompt.length);
  const isContinued = CONTINUATION.test(rest.find((line) => !isBlank(line))?.text ?? "");
  if (isBlank(head) && !isContinued) return codeOfCell(first, rest);
  const length = isContinued ? promptedLength(rest) : unpromptedLength(head, rest);
  const later = rest.slice(0, length);
  const bare = later.map((line) => withPrefix(line, CONTINUATION.exec(line.text)?.[0].length ?? 0));
  const tail = isContinued ? outdent(bare, Number(prompt.endsWith(" "))) : later;
  // With `>>>` on every line, as in a thrice-quoted mail, the indentation is the code's own.
  const margin = isContinued || indentOf(head) === 1 ? indentOf(head) : 0;
  const code = outdent([{ ...head, isTopLevel: isContinued || length > 0 }, ...tail], margin);
  const output = rest.slice(length);
  // The interpreter refused this entry, and the session went on without it.
  const wasRefused = !isLast && output.some(({ text }) => REFUSAL.test(text));
  return [...(wasRefused ? [] : code), ...afterOutput(output)];
}

/** A notebook's page has the prompt on a line of its own, above the cell. */
function codeOfCell(prompt: Line, rest: readonly Line[]): Line[] {
  const end = rest.findIndex(({ text }) => RESULT.test(text));
  if (!prompt.text.includes("["))
    return rest.some(({ text }) => isPlainlyCode(text)) ? [...rest] : [];
  return end < 0 ? [...rest] : [...rest.slice(0, end), ...afterOutput(rest.slice(end))];
}

function promptedLength(rest: readonly Line[]): number {
  const end = rest.findIndex((line) => !isBlank(line) && !CONTINUATION.test(line.text));
  return end < 0 ? rest.length : end;
}

/** IDLE shows no prompt on the later lines of a statement. */
function unpromptedLength(head: Line, rest: readonly Line[]): number {
  let scanned = scanLine(head, CLOSED);
  const isBlock = scanned.code.trimEnd().endsWith(":") || head.text.startsWith("@");
  const isFlat = rest.every((line) => isBlank(line) || indentOf(line) <= 1);
  for (const [index, line] of rest.entries()) {
    const inBlock =
      isBlock &&
      (isBlank(line) ||
        indentOf(line) > 0 ||
        isFlat ||
        /^(?:el|except|finally|class |def |@)/.test(line.text));
    if (!inBlock && !isOpen(scanned.after)) return index;
    scanned = scanLine(line, scanned.after);
  }
  return rest.length;
}

/** Output ends at a blank line, after which a tutorial may go on with code that has no prompts. */
function afterOutput(lines: readonly Line[]): Line[] {
  // `help()` writes headers with no colon.
  const isCode = ({ text }: Line): boolean => isPlainlyCode(text) && /:|import/.test(text);
  const end = lines.findIndex((line) => isBlank(line) || isCode(line));
  const later = end < 0 ? [] : lines.slice(end);
  return later.some(isCode) ? later : later.slice(0, 1);
}
