import type { RepairNote } from "../../core/model/files";
import { textOf, type Line } from "./lines";
import type { Context, Step, SyntaxCheck } from "./step";
import { removeCellMarks } from "./steps/cellMarks";
import { plainMarks, plainSpaces, straightQuotes } from "./steps/characters";
import { newSideOfDiff } from "./steps/diff";
import { fromEscapedString, fromHtml, fromMisreadUtf8 } from "./steps/escapes";
import { removeHelp } from "./steps/help";
import { restoreIndentation } from "./steps/indentation";
import { restoreLineBreaks, splitAtPrompts } from "./steps/lineBreaks";
import { removeLineNumbers } from "./steps/lineNumbers";
import { removeCommands } from "./steps/magics";
import { expandTabs, removeMargin } from "./steps/margin";
import { removePrompts } from "./steps/prompts";
import { removeProse } from "./steps/prose";
import { fromPython2 } from "./steps/python2";
import { unquote } from "./steps/quoting";
import { removeSparseNumbers } from "./steps/sparseNumbers";

/** Marks at the start of each line, and help, whose bars look like such marks. They nest in any order, so they are tried twice. */
const PREFIXES: Step[] = [
  removeHelp,
  unquote,
  removeSparseNumbers,
  removeLineNumbers,
  newSideOfDiff,
];

/** What may be wrapped around a whole document. */
export const UNWRAPPING: readonly Step[] = [
  fromMisreadUtf8,
  fromEscapedString,
  fromHtml,
  plainSpaces,
  splitAtPrompts,
  ...PREFIXES,
  ...PREFIXES,
];

/** From the outside in. */
export const MENDING: readonly Step[] = [
  removeCellMarks,
  removePrompts,
  removeCommands,
  straightQuotes,
  restoreLineBreaks,
  removeProse,
  plainMarks,
  removeMargin,
  restoreIndentation,
  expandTabs,
  fromPython2,
];

/** Takes one listing through steps, and stops as soon as it is valid. */
export class Repairer implements Context {
  readonly notes: RepairNote[] = [];
  isValid: boolean;

  constructor(
    public lines: readonly Line[],
    readonly check: SyntaxCheck,
    public isDocument = false,
  ) {
    this.isValid = check(textOf(lines)).length === 0;
  }

  apply(steps: readonly Step[]): this {
    for (const step of steps) {
      const outcome = this.isValid ? null : step(this.lines, this);
      if (!outcome) continue;
      this.lines = outcome.lines;
      this.notes.push(outcome.note);
      this.isDocument ||= outcome.isDocument ?? false;
      this.isValid = this.check(textOf(this.lines)).length === 0;
    }
    return this;
  }
}
