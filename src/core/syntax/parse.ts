import { cannotRead, TOO_LARGE } from "../model/files";
import { FILE_SIZE_LIMIT, LimitError } from "../model/limits";
import { parseBlock } from "./grammar/blocks";
import { Cursor } from "./grammar/cursor";
import { withoutAftershocks } from "./recovery/aftershocks";
import { checkTabs } from "./recovery/indentation";
import { mayBeUnclosed } from "./recovery/unclosed";
import { tokenize } from "./tokens/tokenizer";
import type { Token } from "./tokens/tokens";
import type { ParsedFile, Statement, SyntaxProblem } from "./tree";

/** Each suspect costs one more reading of the file. */
const MAX_SUSPECTS = 3;

interface Reading {
  tokens: Token[];
  body: Statement[];
  problems: SyntaxProblem[];
  errorCount: number;
}

/** A line with an error becomes a problem, and the rest is still read. Only a limit throws. */
export function parse(text: string): ParsedFile {
  const { tokens, body, problems } = bestReading(text);
  const lineStarts = findLineStarts(text);
  return {
    text,
    lineStarts,
    body,
    problems: withoutAftershocks(problems, tokens),
    tokenCount: tokens.length,
  };
}

/** One half-typed docstring turns every later one inside out, so look for the one at fault. */
function bestReading(text: string): Reading {
  const plain = read(text);
  if (plain.errorCount === 0) return plain;
  const suspects = plain.tokens.filter((token) => mayBeUnclosed(text, token));
  for (const { start } of suspects.slice(0, MAX_SUSPECTS)) {
    const reading = read(text, start);
    if (reading.errorCount <= plain.errorCount) return reading;
  }
  return plain;
}

function read(text: string, unclosedString?: number): Reading {
  const tokens = tokenize(text, unclosedString);
  const cursor = new Cursor(text, tokens, []);
  const body = parseBlock(cursor, -1);
  checkTabs(cursor, tokens);
  const errorCount = cursor.problems.filter(({ validInPython2 }) => !validInPython2).length;
  // After another error, a `return` may only seem to be outside its function.
  const problems = errorCount > 0 ? cursor.problems : cursor.problems.concat(cursor.misplaced);
  return { tokens, body, problems, errorCount };
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

/** Parses a file, and names it if it is past a limit. */
export function parseNamed(path: string, text: string): ParsedFile {
  if (text.length > FILE_SIZE_LIMIT) throw new LimitError(cannotRead(path, TOO_LARGE).message);
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof LimitError
      ? new LimitError(cannotRead(path, error.message).message)
      : error;
  }
}
