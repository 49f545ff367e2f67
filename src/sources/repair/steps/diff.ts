import { flushLeft, isBlank, withPrefix, type Line } from "../lines";
import { someOutsideStrings } from "../scan";
import { isHeader } from "../shapes";
import { done, type Outcome } from "../step";

const HUNK = /^@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@ ?/;
const NEW_FILE = /^\+\+\+ (\S+)/;
const OTHER_LANGUAGE = /\.(?!pyw?$|pyi$|new$)[a-z]+$/;
const NOTE = done("Kept the new side of a diff");

export function newSideOfDiff(given: readonly Line[]): Outcome | null {
  const lines = flushLeft(given);
  if (someOutsideStrings(lines, (text) => HUNK.test(text))) {
    return { lines: fromHunks(lines), note: NOTE };
  }
  const isAddedHeader = (text: string): boolean => text.startsWith("+") && isHeader(text.slice(1));
  const isMarked = ({ text }: Line): boolean => /^([-+ ]|$)/.test(text);
  const marked = lines.filter((line) => isMarked(line) && !isBlank(line));
  const isUnmarkedCode = (line: Line): boolean => !isMarked(line) && isHeader(line.text);
  if (lines.some(isUnmarkedCode) || !someOutsideStrings(lines, isAddedHeader)) return null;
  const kept = new Set(marked.filter(({ text }) => !/^(-|\+\+\+ )/.test(text)));
  const code = lines.filter((line) => kept.has(line) || isBlank(line));
  return { lines: code.map((line) => withPrefix(line, 1)), note: NOTE };
}

function fromHunks(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  let isPython = true;
  let inHunk = false;
  /** Git names the definition that a hunk lies in, which the hunk's indented lines need. */
  let enclosing: Line | null = null;
  const headers = new Set<string>();
  for (const line of lines) {
    const file = NEW_FILE.exec(line.text)?.[1];
    const hunk = HUNK.exec(line.text)?.[0];
    if (file) {
      isPython = !OTHER_LANGUAGE.test(file);
      inHunk = false;
    } else if (hunk) {
      inHunk = isPython;
      enclosing = withPrefix(line, hunk.length);
    } else if (!/^([-+ \\]|$)/.test(line.text)) inHunk = false;
    else if (inHunk && !/^[-\\]/.test(line.text)) {
      const code = withPrefix(line, 1);
      if (enclosing && !isBlank(code)) {
        const isNeeded = /^\s/.test(code.text) && !headers.has(enclosing.text);
        if (isNeeded && isHeader(enclosing.text)) kept.push(enclosing);
        headers.add(enclosing.text);
        enclosing = null;
      }
      headers.add(code.text);
      kept.push(code);
    }
  }
  return kept;
}
