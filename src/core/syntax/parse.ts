import { cannotRead, TOO_LARGE } from "../model/files";
import { FILE_SIZE_LIMIT, FILE_TOKEN_LIMIT, LimitError } from "../model/limits";
import { MemoryError } from "../model/memory";
import { readOutline, readWhole, type Reading } from "./reading";
import type { ParsedFile, Statement, SyntaxProblem } from "./tree";

class File implements ParsedFile {
  readonly body: Statement[];
  readonly tokenCount: number;
  readonly isPlainlyBroken: boolean;
  private readonly findProblems: () => SyntaxProblem[];
  private foundProblems: SyntaxProblem[] | null = null;
  private foundLineStarts: Int32Array | null = null;

  constructor(
    readonly text: string,
    reading: Reading,
  ) {
    this.body = reading.body;
    this.tokenCount = reading.tokenCount;
    this.isPlainlyBroken = reading.hasErrors;
    this.findProblems = reading.findProblems;
  }

  get problems(): SyntaxProblem[] {
    return (this.foundProblems ??= this.findProblems());
  }

  get lineStarts(): Int32Array {
    return (this.foundLineStarts ??= findLineStarts(this.text));
  }
}

/** A line with an error becomes a problem, and the rest is still read. Only a limit throws. */
export function parse(text: string): ParsedFile {
  const outline = readOutline(text);
  // Past the limit, the whole reading throws.
  const isUsable = outline && outline.tokenCount <= FILE_TOKEN_LIMIT;
  return new File(text, isUsable ? outline : readWhole(text));
}

/** A typed array lies outside the heap, which millions of short lines would fill. */
function findLineStarts(text: string): Int32Array {
  let starts = new Int32Array(16 + (text.length >> 5));
  let count = 1;
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) {
    if (count === starts.length) {
      const full = starts;
      starts = new Int32Array(2 * count);
      starts.set(full);
    }
    starts[count++] = lineBreak.lastIndex;
  }
  return starts.subarray(0, count);
}

/** Parses a file, and names it if it is past a limit. */
export function parseNamed(path: string, text: string): ParsedFile {
  if (text.length > FILE_SIZE_LIMIT) throw new LimitError(cannotRead(path, TOO_LARGE).message);
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof LimitError && !(error instanceof MemoryError)
      ? new LimitError(cannotRead(path, error.message).message)
      : error;
  }
}
