import { firstFrom, indentOf, isBlank, outdent, withPrefix, type Line } from "../lines";
import { definitionLength, withoutPrintedSource } from "../printedSource";
import { CLOSED, isOpen, scan, scanLine, someOutsideStrings } from "../scan";
import { isSurelyProse } from "../sentences";
import { isPlainlyCode } from "../shapes";
import { done, type Outcome } from "../step";
import { isPython } from "./notebook";

const PROMPT =
  /^\s*(?:>>>>(?= |$)|>>>(?!>)|(?:In ?)?\[[\d *]*\]:|\(Pdb\+*\)|i?pdb>|py>|sage:(?= (?!\w+ = ))) ?/;
/** What a selection that starts inside the prompt keeps of it. */
const CUT_PROMPT = /^\s*(?:>{1,2}|n? ?\[?\d*\]:|:) ?/;
const CONTINUATION = /^\s*(?:\.{3,}:|\.{4}(?= |$)|\.\.\.|…:?)/;
/** These dots cannot be Python's own `...`. */
const SURE_CONTINUATION =
  /^(?:\s*(?:\.{3,}|…):(?:\s|$)|(?:\.{3,4}|…) ?[\p{L}_@"']|\s*(?:\.{3,4}|…)(?: {2,}|\s*\t)[^\s#])/u;
const PRINTS =
  /\b(?:p?print|help|display|getsource|stdout\.write)\(|^print |^[%?]|\?\s*$|^(?:source \w|ll$)/;
const BARE_COUNT = /^\[\d+\]:/;
const REFUSAL = /^\s*(?:Syntax|Indentation|Tab)Error: /;
const RESULT = /^\s*Out ?\[\d*\]:/;

export function removePrompts(lines: readonly Line[]): Outcome | null {
  const cut = new Set(lines.filter((_, at) => hasLostPrompt(lines, at)));
  const hasPrompt = (text: string, line: Line): boolean => PROMPT.test(text) || cut.has(line);
  if (!someOutsideStrings(lines, hasPrompt)) return null;
  const before: Line[] = [];
  const entries: Line[][] = [];
  let state = CLOSED;
  let count: string | undefined;
  for (const written of lines) {
    let line = written;
    // A doctest in a docstring is no prompt.
    if (!state.quote && hasPrompt(line.text, line)) {
      const previous = count;
      count = BARE_COUNT.exec(line.text)?.[0];
      // JupyterLab repeats a cell's number in front of its result.
      if (count && count === previous) line = withPrefix(line, 0, "Out");
      else entries.push([]);
    }
    (entries.at(-1) ?? before).push(line);
    state = scanLine(line, state).after;
  }
  return {
    lines: [...before, ...entries.flatMap((entry) => codeOfEntry(entry, entry === entries.at(-1)))],
    note: done("Removed prompts and their output"),
    isDocument: true,
  };
}

/** A selection often starts at the first word, so only the later lines show that it is a session. */
function hasLostPrompt(lines: readonly Line[], at: number): boolean {
  const line = lines[at];
  if (!line || !CONTINUATION.test(lines[at + 1]?.text ?? "")) return false;
  if (PROMPT.test(line.text) || CONTINUATION.test(line.text)) return false;
  const { code, after } = scanLine(line, CLOSED);
  const goesOn = isPlainlyCode(code) || /^\s*@|:\s*$/.test(code) || isOpen(after);
  const end = firstFrom(lines, at + 1, ({ text }) => !CONTINUATION.test(text));
  return goesOn && lines.slice(at + 1, end).some(({ text }) => SURE_CONTINUATION.test(text));
}

/** An entry is a prompt, and all up to the next one. */
function codeOfEntry([first, ...rest]: Line[], isLast: boolean): Line[] {
  if (!first) return [];
  const prompt = PROMPT.exec(first.text)?.[0];
  const head = withPrefix(first, (prompt ?? CUT_PROMPT.exec(first.text)?.[0] ?? "").length);
  const isContinued = CONTINUATION.test(rest.find((line) => !isBlank(line))?.text ?? "");
  if (isBlank(head) && !isContinued) return codeOfCell(first, rest);
  const length = isContinued ? promptedLength(rest) : unpromptedLength(head, rest);
  const later = rest.slice(0, length);
  const bare = later.map((line) => withPrefix(line, CONTINUATION.exec(line.text)?.[0].length ?? 0));
  const hasSpace = prompt?.endsWith(" ") ?? bare.every(({ text }) => /^(?: |$)/.test(text));
  const tail = isContinued ? outdent(bare, Number(hasSpace)) : later;
  // With `>>>` on every line, as in a thrice-quoted mail, the indentation is the code's own.
  const margin = isContinued || indentOf(head) === 1 ? indentOf(head) : 0;
  const top = { ...head, isTopLevel: isContinued || length > 0 };
  const code = [...outdent([top], margin), ...outdent(tail, prompt ? margin : 0)];
  const output = rest.slice(length);
  // The interpreter refused this entry, and the session went on without it.
  const wasRefused = !isLast && output.some(({ text }) => REFUSAL.test(text));
  const prints = !isPlainlyCode(head.text) && code.some(({ text }) => PRINTS.test(text));
  const printed = prints ? printedLength(output, isLast) : 0;
  return withoutPrintedSource([...(wasRefused ? [] : code), ...afterOutput(output.slice(printed))]);
}

/** Printed code looks like a tutorial's next listing, but no blank line or sentence comes first. */
function printedLength(output: readonly Line[], isLast: boolean): number {
  const [first] = output;
  if (!first || isBlank(first)) return 0;
  const definition = definitionLength(output);
  if (isLast && definition > 0) return definition;
  const isCode =
    definition > 0 || isPlainlyCode(first.text) || /^(?:#|"""|Source:)/.test(first.text);
  if (!isCode) return 0;
  const prose = scan(output).findIndex(
    ({ line, code, continues }) => !continues && indentOf(line) === 0 && isSurelyProse(code, false),
  );
  return prose < 0 ? output.length : prose;
}

/** A notebook's page has the prompt on a line of its own, above the cell. */
function codeOfCell(prompt: Line, rest: readonly Line[]): Line[] {
  const end = rest.findIndex(({ text }) => RESULT.test(text));
  if (!prompt.text.includes("["))
    return rest.some(({ text }) => isPlainlyCode(text)) ? [...rest] : [];
  const cell = end < 0 ? rest : rest.slice(0, end);
  const code = isPython(cell) ? withoutPrintedSource(cell) : [];
  return [...code, ...afterOutput(rest.slice(cell.length))];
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
