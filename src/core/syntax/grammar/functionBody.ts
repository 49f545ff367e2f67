import type { SkimmedBody } from "../tokens/skim";
import { tokenizeBlock } from "../tokens/tokenizer";
import type { Statement, SyntaxProblem } from "../tree";
import { parseBlock } from "./blocks";
import { Cursor } from "./cursor";

export interface FunctionBody {
  readonly statements: Statement[];
  /** The first statement, at least if it could be a docstring. */
  readonly opening: Statement | undefined;
  readonly yields: boolean;
  readonly holdsClass: boolean;
}

interface ParsedBody extends FunctionBody {
  problems: SyntaxProblem[];
}

const DOCSTRING_START = /[a-z]{0,2}["'(]/iy;

/** The block under a `def`, which was skimmed and is parsed when it is first needed. */
export class LazyBody implements FunctionBody {
  private parsed: ParsedBody | null = null;

  constructor(
    private readonly text: string,
    private readonly skimmed: SkimmedBody,
    private readonly headerIndent: number,
    /** How many blocks are open around the `def`. */
    private readonly level: number,
  ) {}

  get statements(): Statement[] {
    return this.whole().statements;
  }

  get problems(): SyntaxProblem[] {
    return this.whole().problems;
  }

  get yields(): boolean {
    return (this.parsed !== null || this.mayMention("yield")) && this.whole().yields;
  }

  get holdsClass(): boolean {
    return this.skimmed.mayHoldClass && this.whole().holdsClass;
  }

  get opening(): Statement | undefined {
    if (this.parsed) return this.parsed.opening;
    DOCSTRING_START.lastIndex = this.skimmed.firstLineStart;
    if (!DOCSTRING_START.test(this.text)) return undefined;
    return this.parseUpTo(this.skimmed.firstLineEnd).opening;
  }

  mayMention(word: string): boolean {
    return this.text.slice(this.skimmed.start, this.skimmed.end).includes(word);
  }

  private whole(): ParsedBody {
    return (this.parsed ??= this.parseUpTo(this.skimmed.end));
  }

  private parseUpTo(end: number): ParsedBody {
    const tokens = tokenizeBlock(this.text, { start: this.skimmed.start, end });
    const cursor = new Cursor(this.text, tokens, []);
    cursor.place = { inFunction: true, inLoop: false };
    while (cursor.levels.length < this.level) cursor.levels.push(0);
    const statements = parseBlock(cursor, this.headerIndent);
    return {
      statements,
      opening: statements[0],
      yields: cursor.yieldCount > 0,
      holdsClass: cursor.classCount > 0,
      problems: cursor.problems.concat(cursor.misplaced),
    };
  }
}
