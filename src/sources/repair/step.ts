import type { RepairNote } from "../../core/model/files";
import type { SyntaxProblem } from "../../core/syntax/tree";
import type { Line } from "./lines";

/** The syntax errors of a text, in the chosen version of Python. */
export type SyntaxCheck = (text: string) => readonly SyntaxProblem[];

export interface Context {
  check: SyntaxCheck;
  /** The text is known to be more than code, so prose needs no further evidence. */
  isDocument: boolean;
}

export interface Outcome {
  lines: Line[];
  note: RepairNote;
  /** What the step removed shows that the text is more than code. */
  isDocument?: boolean;
}

/** Null unless the lines show this step's kind of damage. A mere syntax error is no such sign. */
export type Step = (lines: readonly Line[], context: Context) => Outcome | null;

export function done(message: string): RepairNote {
  return { message, guessed: false };
}

export function guessed(message: string): RepairNote {
  return { message, guessed: true };
}
