import { indentOf, withPrefix, type Line } from "../lines";
import { CLOSED, scanLine } from "../scan";
import { done, type Context, type Outcome } from "../step";

const COMMAND = /^\s*(?:%{1,2}[a-z]{2}|!(?!\w+ = )[a-z./]{2}|\$ [a-z.]|pip3? install )/;
/** In plain Python, these would more likely be slips of the finger. */
const HELP = /^\s*(?:\?{1,2}[\w.]+|[\w.]+\?{1,2})\s*$/;
const CAPTURE = /^\s*[\w.]+ *= *[!%][a-z]/;

/** IPython's commands and the shell's. */
export function removeCommands(lines: readonly Line[], { isDocument }: Context): Outcome | null {
  const patterns = isDocument ? [COMMAND, HELP, CAPTURE] : [COMMAND];
  const kept: Line[] = [];
  let state = CLOSED;
  let found = false;
  let opensBlock = false;
  for (const line of lines) {
    const scanned = scanLine(line, state);
    if (!scanned.continues && patterns.some((pattern) => pattern.test(line.text))) {
      found = true;
      const pass = `${line.text.slice(0, indentOf(line))}pass`;
      if (opensBlock && indentOf(line) > 0) kept.push(withPrefix(line, line.text.length, pass));
    } else {
      kept.push(line);
      state = scanned.after;
      if (scanned.code.trim()) opensBlock = scanned.code.trimEnd().endsWith(":");
    }
  }
  if (!found) return null;
  const hasOutput = lines.some(({ text }) => text.startsWith("$ "));
  return { lines: kept, note: done("Removed IPython and shell commands"), isDocument: hasOutput };
}
