import { parseBlock } from "./grammar/blocks";
import { Cursor } from "./grammar/cursor";
import type { LazyBody } from "./grammar/functionBody";
import { withoutAftershocks } from "./recovery/aftershocks";
import { checkTabs, mayMixTabs } from "./recovery/indentation";
import { endsLikeOpening } from "./recovery/unclosed";
import { tokenize, tokenizeOutline } from "./tokens/tokenizer";
import type { Token } from "./tokens/tokens";
import type { Statement, SyntaxProblem } from "./tree";

/** Each suspect costs one more reading of the file. */
const MAX_SUSPECTS = 3;

export interface Reading {
  body: Statement[];
  tokenCount: number;
  hasErrors: boolean;
  findProblems: () => SyntaxProblem[];
}

interface Attempt {
  tokens: Token[];
  body: Statement[];
  problems: SyntaxProblem[];
  errorCount: number;
}

/** Reads every function body at once. */
export function readWhole(text: string): Reading {
  const { tokens, body, problems, errorCount } = bestAttempt(text);
  const findProblems = always(withoutAftershocks(problems, tokens));
  return { body, tokenCount: tokens.length, hasErrors: errorCount > 0, findProblems };
}

/**
 * Leaves the function bodies for later. Null if the tree could then differ from that of
 * `readWhole`: recovery from an error may move lines into or out of a body.
 */
export function readOutline(text: string): Reading | null {
  const { tokens, bodies } = tokenizeOutline(text);
  const cursor = new Cursor(text, tokens, [], bodies);
  if (bodies.size > 0 && tokens.some((token) => mayBeUnclosed(text, token))) return null;
  const body = parseBlock(cursor, -1);
  if (cursor.problems.some(isError)) return null;
  let tokenCount = tokens.length - bodies.size;
  for (const skimmed of bodies.values()) tokenCount += skimmed.tokenCount;
  const own = cursor.problems.concat(cursor.misplaced);
  const findProblems = problemFinder(text, own, cursor.lazyBodies);
  return { body, tokenCount, hasErrors: false, findProblems };
}

// These two make their closures away from the tokens, which would otherwise be kept alive.
function always(problems: SyntaxProblem[]): () => SyntaxProblem[] {
  return () => problems;
}

function problemFinder(
  text: string,
  own: SyntaxProblem[],
  bodies: LazyBody[],
): () => SyntaxProblem[] {
  return () => {
    const problems = own.concat(bodies.flatMap((body) => body.problems));
    // Which errors are worth reporting, and whether tabs agree, depends on the lines around them.
    if (problems.some(isError) || mayMixTabs(text)) return readWhole(text).findProblems();
    return problems.sort((first, second) => first.start - second.start);
  };
}

function isError({ validInPython2 }: SyntaxProblem): boolean {
  return !validInPython2;
}

function mayBeUnclosed(text: string, { type, start, end }: Token): boolean {
  return type === "string" && endsLikeOpening(text, start, end);
}

/** One half-typed docstring turns every later one inside out, so look for the one at fault. */
function bestAttempt(text: string): Attempt {
  const plain = attempt(text);
  if (plain.errorCount === 0) return plain;
  const suspects = plain.tokens.filter((token) => mayBeUnclosed(text, token));
  for (const { start } of suspects.slice(0, MAX_SUSPECTS)) {
    const reading = attempt(text, start);
    if (reading.errorCount <= plain.errorCount) return reading;
  }
  return plain;
}

function attempt(text: string, unclosedString?: number): Attempt {
  const tokens = tokenize(text, unclosedString);
  const cursor = new Cursor(text, tokens, []);
  const body = parseBlock(cursor, -1);
  checkTabs(cursor, tokens);
  const errorCount = cursor.problems.filter(isError).length;
  // After another error, a `return` may only seem to be outside its function.
  const problems = errorCount > 0 ? cursor.problems : cursor.problems.concat(cursor.misplaced);
  return { tokens, body, problems, errorCount };
}
