import {
  indentOf,
  isBlankOrComment,
  leastIndent,
  outdent,
  textOf,
  withPrefix,
  type Line,
} from "../lines";
import { scan } from "../scan";
import { done, guessed, type Context, type Outcome } from "../step";

/** Eight comes first, as Python 2 reads it so. */
const TAB_WIDTHS = [8, 4, 2];

function statementsOf(lines: readonly Line[]): Line[] {
  return scan(lines).flatMap(({ line, continues }) =>
    continues || isBlankOrComment(line) ? [] : [line],
  );
}

export function removeMargin(lines: readonly Line[], { check }: Context): Outcome | null {
  const statements = statementsOf(lines);
  const [first, ...others] = statements;
  if (!first) return null;
  const shared = leastIndent(statements);
  if (shared > 0) return { lines: outdent(lines, shared), note: done("Removed the left margin") };

  // A selection that starts at the first word leaves out only the first line's margin.
  const margin = leastIndent(others);
  const hasClass = others.some((line) => indentOf(line) === margin && /^\s*class /.test(line.text));
  if (margin === 0 || !hasClass) return null;
  const moved = outdent(lines, margin);
  if (check(textOf(moved)).length > 0) return null;
  return { lines: moved, note: guessed("Removed a left margin that the first line lacked") };
}

/** Tabs among spaces, at the first tab width under which the blocks make sense. */
export function expandTabs(lines: readonly Line[], { check }: Context): Outcome | null {
  const indents = statementsOf(lines).map((line) => line.text.slice(0, indentOf(line)));
  const has = (character: string): boolean => indents.some((one) => one.includes(character));
  if (!has("\t") || !has(" ")) return null;
  for (const width of TAB_WIDTHS) {
    const expanded = lines.map((line) => {
      let column = 0;
      for (const character of line.text.slice(0, indentOf(line))) {
        column += character === "\t" ? width - (column % width) : 1;
      }
      return withPrefix(line, indentOf(line), " ".repeat(column));
    });
    if (check(textOf(expanded)).every(({ validInPython2 }) => validInPython2)) {
      return { lines: expanded, note: guessed(`Read each tab as ${width} columns`) };
    }
  }
  return null;
}
