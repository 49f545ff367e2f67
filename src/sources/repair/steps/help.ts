import { firstFrom, indentOf, isBlank, type Line } from "../lines";
import { CLOSED, scanLine } from "../scan";
import { done, type Outcome } from "../step";

const TITLE = /^\s*Help on (?:[\w-]+ )+[\w.<>]+(?: in [\w. ]+| object)?:\s*$/;
const BARRED = /^\s+\|(?: {2}|\s*$)/;
const CLASS_HEADING = /^\s*(?:[\w.]+ = )?class \w+(?:\([\w., ]*\))?\s*$/;
const SECTION = /^\s*[A-Z][A-Z ]+$/;
/** The fields that IPython prints for `B?` and `B??`. */
const FIRST_FIELD = /^(?:(?:Init s|S)ignature:(?: +[\w.]+\(|\s*$)|Type: {3,}\w)/;
const FIELD =
  /^(?:(?:Init |Call |Class )?(?:[Ss]ignature|[Dd]ocstring)|Source|File|Type|Subclasses|String form):/;
const CELL = /^(?:In ?)?\[[\d *]*\]/;
const LAST_FIELD = /^(?:Type|Subclasses):/;

export const HELP_REMOVED = done("Removed the output of help");

/** The pages of `help(B)` and `B??`, whose headings look like definitions. */
export function removeHelp(lines: readonly Line[]): Outcome | null {
  const kept: Line[] = [];
  let state = CLOSED;
  let end = 0;
  let found = false;
  for (const [at, line] of lines.entries()) {
    if (at >= end && !state.quote) end = pageEnd(lines, at);
    if (at < end) {
      // A blank line keeps what follows from being taken for more output.
      if (at === end - 1) kept.push({ ...line, text: "" });
      found = true;
      continue;
    }
    kept.push(line);
    state = scanLine(line, state).after;
  }
  if (!found) return null;
  return { lines: kept, note: HELP_REMOVED, isDocument: true };
}

/** Where the page that starts here ends. If none starts, that is here. */
function pageEnd(lines: readonly Line[], start: number): number {
  const { text = "" } = lines[start] ?? {};
  if (FIRST_FIELD.test(text)) return fieldsEnd(lines, start);
  if (CLASS_HEADING.test(text) && BARRED.test(lines[start + 1]?.text ?? "")) {
    return firstFrom(lines, start + 1, (line) => !BARRED.test(line.text));
  }
  if (!TITLE.test(text)) return start;
  const heading = firstFrom(lines, start + 1, (line) => !isBlank(line));
  const first = lines[heading];
  if (!first || /^\s*(?:>>>|In \[|\[[\d ]*\])/.test(first.text)) return heading;
  const hasSections = SECTION.test(first.text);
  const isPart = (line: Line): boolean =>
    isBlank(line) ||
    indentOf(line) > indentOf(first) ||
    line.text.trimStart().startsWith("|") ||
    (hasSections && SECTION.test(line.text));
  return firstFrom(lines, heading + 1, (line) => !isPart(line));
}

function fieldsEnd(lines: readonly Line[], start: number): number {
  const last = firstFrom(lines, start + 1, ({ text }) =>
    [LAST_FIELD, FIRST_FIELD, CELL].some((pattern) => pattern.test(text)),
  );
  const isWhole = LAST_FIELD.test(lines[last]?.text ?? "");
  return isWhole ? firstFrom(lines, last, ({ text }) => !FIELD.test(text)) : start;
}
