import { flatStatements } from "../flatStatements";
import { indentOf, isBlank, textOf, withPrefix, type Line } from "../lines";
import { Nesting } from "../nesting";
import { guessed, type Context, type Outcome } from "../step";

const LEVEL = "    ";

export function restoreIndentation(lines: readonly Line[], { check }: Context): Outcome | null {
  const statements = flatStatements(lines);
  // A web page shrinks each run of spaces to one, or to none.
  if (statements.some(({ line }) => indentOf(line) > 1 || line.text.startsWith("\t"))) return null;
  const lacksBlock = statements.some(({ code, line }, index) => {
    const next = statements[index + 1];
    return code.endsWith(":") && next && indentOf(next.line) <= indentOf(line);
  });
  if (!lacksBlock) return null;

  const isShrunk =
    statements.filter(({ line }) => indentOf(line) === 1).length * 2 > statements.length;
  const nesting = new Nesting();
  const depths = new Map<Line, number>();
  for (const statement of statements) {
    const { line } = statement;
    const isTopLevel = line.isTopLevel || (isShrunk && indentOf(line) === 0);
    depths.set(line, nesting.place({ ...statement, line: { ...line, isTopLevel } }));
  }
  if (![...depths.values()].some((depth) => depth > 0)) return null;

  let depth = 0;
  const indented = lines.map((line) => {
    depth = depths.get(line) ?? depth;
    return isBlank(line) ? line : withPrefix(line, indentOf(line), LEVEL.repeat(depth));
  });
  const errors = (some: readonly Line[]): number =>
    check(textOf(some)).filter(({ validInPython2 }) => !validInPython2).length;
  if (errors(indented) > errors(lines)) return null;
  return { lines: indented, note: guessed("Put back lost indentation") };
}
