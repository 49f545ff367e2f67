import { indentOf, withPrefix, type Line } from "../lines";
import { CLOSED, scanLine } from "../scan";
import { HEADER, NAME } from "../shapes";
import { done, type Context, type Outcome } from "../step";

const LONGEST_LOOKED_AT = 200;
/** A mark that has strayed in front of a statement starts no command. */
const NO_STATEMENT = String.raw`(?!\w+ = |${HEADER})`;
const MAGIC = String.raw`(?:\s*%{1,2}|% )${NO_STATEMENT}(?:[A-Za-z]{2}|R\b|!)`;
const SHELL = String.raw`\s*!{1,2} ?${NO_STATEMENT}[\w{$./~"'(]`;
const TERMINAL = String.raw`(?:\([\w.-]+\) )?(?:\s*\$ |[\w.-]+@[\w.-]+[: ]\S* ?[$%#] |(?:PS )?[A-Z]:\\[^>]*> ?)[a-z.]`;
const INSTALL = String.raw`\s*(?:pip3?|conda|mamba|uv pip) install `;
const TARGET = String.raw`[(\[]?\*?${NAME}[\w.]*(?:\[[^\]]*\])?[)\]]?`;
const CAPTURE = String.raw`\s*${TARGET}(?:, *${TARGET})*,? *= *`;
/** `ready = !done` is more likely a habit from another language. */
const PLAINLY_SHELL = String.raw`!(?:!| ?(?:\{|(?:ls|pwd|dir|date|whoami|hostname|env)\s*$|[\w./-]+ +(?!(?:and|or|if|in|is) )[-\w{$./~"'*]))`;
const SUBJECT = String.raw`[\p{L}_*][\p{L}\p{N}_.*]*`;

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(`^(?:${patterns.join("|")})`, "u");
}

const COMMAND = anyOf(
  MAGIC,
  SHELL,
  TERMINAL,
  INSTALL,
  `${CAPTURE}(?:%[A-Za-z]|${PLAINLY_SHELL})`,
  String.raw`(?:\?\?${SUBJECT}|${SUBJECT}\?\?)\s*$`,
);
/** With no other sign of IPython, these would more likely be slips of the finger. */
const LIKELY_COMMAND = anyOf(
  String.raw`\s*(?:\?{1,2} ?${SUBJECT}|${SUBJECT}\?{1,2}|\?)\s*$`,
  `${CAPTURE}! ?[\\w./$~]`,
  String.raw`cd +[\w./~]\S*\s*$`,
);
const WITH_OUTPUT = anyOf(TERMINAL);
/** The statement after it runs as any other does. */
const TIMED = /^(\s*)%time +(?=\S)/;

/** IPython's commands and the shell's. */
export function removeCommands(lines: readonly Line[], { isDocument }: Context): Outcome | null {
  const hasSign = isDocument || withoutCommands(lines, [COMMAND]) !== null;
  const kept = hasSign && withoutCommands(lines, [COMMAND, LIKELY_COMMAND]);
  if (!kept) return null;
  const hasOutput = lines.some(({ text }) => WITH_OUTPUT.test(text));
  return { lines: kept, note: done("Removed IPython and shell commands"), isDocument: hasOutput };
}

function withoutCommands(lines: readonly Line[], patterns: readonly RegExp[]): Line[] | null {
  const kept: Line[] = [];
  let state = CLOSED;
  let found = false;
  let opensBlock = false;
  let goesOn = false;
  for (const written of lines) {
    const { continues } = scanLine(written, state);
    const [timer = "", indent = ""] = (!continues && TIMED.exec(written.text)) || [];
    const line = withPrefix(written, timer.length, indent);
    const start = line.text.slice(0, LONGEST_LOOKED_AT);
    found ||= timer !== "";
    if (goesOn || (!continues && patterns.some((pattern) => pattern.test(start)))) {
      found = true;
      const pass = `${line.text.slice(0, indentOf(line))}pass`;
      if (opensBlock && indentOf(line) > 0) kept.push(withPrefix(line, line.text.length, pass));
      opensBlock = false;
      goesOn = line.text.trimEnd().endsWith("\\");
    } else {
      const { code, after } = scanLine(line, state);
      kept.push(line);
      state = after;
      if (code.trim()) opensBlock = code.trimEnd().endsWith(":");
    }
  }
  return found ? kept : null;
}
