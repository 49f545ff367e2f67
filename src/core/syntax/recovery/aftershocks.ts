import type { Token } from "../tokens/tokens";
import type { SyntaxProblem } from "../tree";
import { UNEXPECTED_INDENT } from "./indentation";

const CONTINUES_STATEMENT = new Set(["elif", "else", "except", "finally"]);

/**
 * Keeps one problem for each fault. After a problem, more are believed only from the next
 * definition on, or once a line that is no deeper than the faulty one has been read cleanly.
 */
export function withoutAftershocks(
  problems: readonly SyntaxProblem[],
  tokens: readonly Token[],
): SyntaxProblem[] {
  const sorted = problems.toSorted((first, second) => first.start - second.start);
  if (sorted.length < 2) return sorted;
  const lines = tokens.filter(({ indent }) => indent >= 0);
  const kept: SyntaxProblem[] = [];
  let faultIndent = -1;
  let next = 0;
  for (const [index, line] of lines.entries()) {
    const end = lines[index + 1]?.start ?? Infinity;
    const isDefinition = line.type === "class" || line.type === "def";
    let isClean = true;
    let isReported = false;
    for (let problem = sorted[next]; problem && problem.start < end; problem = sorted[++next]) {
      if (problem.validInPython2) {
        kept.push(problem);
        continue;
      }
      isClean = false;
      if (faultIndent < 0 || (isDefinition && !isReported && problem.start > line.start)) {
        kept.push(problem);
        const isMisindented = problem.message === UNEXPECTED_INDENT;
        faultIndent = isMisindented ? (lines[index - 1]?.indent ?? 0) : line.indent;
        isReported = true;
      }
    }
    const endsFault = line.indent <= faultIndent && !CONTINUES_STATEMENT.has(line.type);
    // A half-typed header such as `exce` reads cleanly, but the line under it does not.
    const isHeader = sorted[next]?.message === UNEXPECTED_INDENT && sorted[next]?.start === end;
    if (isClean && !isHeader && (endsFault || isDefinition)) faultIndent = -1;
  }
  return kept;
}
