import { flatStatements, type FlatStatement } from "../flatStatements";
import { indentOf, isBlank, textOf, withPrefix, type Line } from "../lines";
import { Nesting } from "../nesting";
import { guessed, type Context, type Outcome } from "../step";

const LEVEL = "    ";

export function restoreIndentation(lines: readonly Line[], { check }: Context): Outcome | null {
  const statements = flatStatements(lines);
  if (!hasLostIndentation(statements)) return null;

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
  const gain = errors(lines) - errors(indented);
  if (gain < 0 || (gain === 0 && statements.some(isIndented))) return null;
  return { lines: indented, note: guessed("Put back lost indentation") };
}

/** A web page shrinks each run of spaces to one, or to none. */
function isIndented({ line }: FlatStatement): boolean {
  return indentOf(line) > 1 || line.text.startsWith("\t");
}

/** A PDF may leave a few lines some of their spaces. */
function hasLostIndentation(statements: readonly FlatStatement[]): boolean {
  const bodies = statements.flatMap(({ code, line }, index) => {
    const first = statements[index + 1];
    return code.endsWith(":") && first
      ? [{ first, isLost: indentOf(first.line) <= indentOf(line) }]
      : [];
  });
  const lost = bodies.filter(({ isLost }) => isLost);
  const kept = bodies.filter(({ first, isLost }) => !isLost && isIndented(first));
  const strays = statements.filter(isIndented).length;
  if (strays === 0) return lost.length > 0;
  if (strays === 1 && lost.some(({ first }) => first.isMethod || first.keyword === "pass"))
    return true;
  return lost.length > Math.max(kept.length, 1) && strays * 3 <= statements.length;
}
