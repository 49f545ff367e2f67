import { noteGrowth } from "../../model/memory";
import type { SkimmedBody } from "../tokens/skim";
import type { Token } from "../tokens/tokens";
import type { Range, SyntaxProblem } from "../tree";
import type { LazyBody } from "./functionBody";

/** Keeps every tree shallow enough for recursive walks. Brackets stop at 200, as in CPython. */
const MAX_DEPTH = 600;
const TOO_DEEP = `nested more than ${MAX_DEPTH} levels deep`;
const END: Token = { type: "end", text: "", start: 0, end: 0, indent: -1 };

export class ParseError extends Error {
  constructor(
    message: string,
    readonly range: Range,
  ) {
    super(message);
  }
}

interface Place {
  inFunction: boolean;
  inLoop: boolean;
}

/** A position in the tokens, and what the parser has noticed on the way there. */
export class Cursor {
  index = 0;
  token: Token;
  /** Where the last consumed token ends. */
  previousEnd = 0;
  depth = 0;
  /** The depth of the lowest node in the expression that is being read. */
  deepest = 0;
  /** The indentation of each open block. */
  readonly levels: number[] = [];
  place: Place = { inFunction: false, inLoop: false };
  /** Statements such as `return` that stand where they may not. */
  readonly misplaced: SyntaxProblem[] = [];
  yieldCount = 0;
  classCount = 0;
  readonly lazyBodies: LazyBody[] = [];

  constructor(
    readonly text: string,
    private readonly tokens: Token[],
    readonly problems: SyntaxProblem[],
    readonly skimmed?: ReadonlyMap<Token, SkimmedBody>,
  ) {
    this.token = tokens[0] ?? END;
  }

  peek(distance = 1): Token {
    return this.tokens[this.index + distance] ?? END;
  }

  seek(index: number): void {
    this.index = index;
    this.token = this.peek(0);
  }

  next(): Token {
    const { token } = this;
    this.previousEnd = token.end;
    this.token = this.tokens[++this.index] ?? END;
    noteGrowth(1);
    return token;
  }

  at(type: string): boolean {
    return this.token.type === type;
  }

  /** For words such as `match`, which are keywords only in some places. */
  atWord(word: string): boolean {
    return this.token.type === "name" && this.token.text === word;
  }

  accept(type: string): boolean {
    if (this.token.type !== type) return false;
    this.next();
    return true;
  }

  expect(type: string): Token {
    if (this.token.type === type) return this.next();
    return this.fail(
      type === "name" || type === "newline" ? "invalid syntax" : `expected '${type}'`,
    );
  }

  /** The number of tokens from here to the end of the logical line. */
  lineLength(): number {
    let length = 0;
    while (this.peek(length).type !== "newline" && this.peek(length) !== END) length++;
    return length;
  }

  /** Moves to the next logical line, and returns the tokens that were left of this one. */
  skipLine(): Token[] {
    const line = this.tokens.slice(this.index, this.index + this.lineLength());
    this.seek(this.index + line.length);
    this.next();
    return line;
  }

  rewindToLineStart(): void {
    while (this.index > 0 && this.token.indent < 0) this.seek(this.index - 1);
  }

  /** The indentation of the logical line before this one. */
  previousIndent(): number {
    let distance = -1;
    while (this.index + distance > 0 && this.peek(distance).indent < 0) distance--;
    return this.peek(distance).indent;
  }

  fail(message: string, range: Range = this.token): never {
    throw new ParseError(message, range);
  }

  /** Notes a fault that does not stop the line from being read. */
  report(message: string, { start, end }: Range, validInPython2 = false): void {
    this.problems.push({ message, start, end, validInPython2 });
  }

  reportMisplaced(message: string, { start, end }: Range): void {
    this.misplaced.push({ message, start, end, validInPython2: false });
  }

  within<Result>(place: Place, read: () => Result): Result {
    const outer = this.place;
    this.place = place;
    try {
      return read();
    } finally {
      this.place = outer;
    }
  }

  descend(): void {
    if (++this.depth > MAX_DEPTH) this.fail(TOO_DEEP);
  }

  /** Counts a node that is put on top of what has been read, as `.c` is on `a.b`. */
  stack(): void {
    if (++this.deepest > MAX_DEPTH) this.fail(TOO_DEEP);
  }

  /** Tries one reading of an ambiguous line; on failure nothing is consumed or reported. */
  attempt<Result>(read: () => Result): Result | null {
    const { index, depth } = this;
    const problemCount = this.problems.length;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.seek(index);
      this.depth = depth;
      this.problems.length = problemCount;
      return null;
    }
  }
}
