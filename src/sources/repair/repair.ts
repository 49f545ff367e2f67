import type { ReadFailure, Repair, RepairNote } from "../../core/model/files";
import { notPython, otherLanguage } from "./languages";
import { isBlank, linesOf, textOf, type Line } from "./lines";
import { withoutEchoes } from "./printedSource";
import { MENDING, Repairer, UNWRAPPING } from "./repairer";
import { isPlainlyCode } from "./shapes";
import { done, type SyntaxCheck } from "./step";
import { HELP_REMOVED } from "./steps/help";
import { removeMargin } from "./steps/margin";
import { namesNoLanguage, namesPython, sectionsOf, type Section } from "./steps/markdown";
import { readNotebook } from "./steps/notebook";
import { removeProse } from "./steps/prose";

/** `repair` is missing if the text is as it was given. */
export type Repaired = { text: string; repair?: Repair } | { reason: ReadFailure };

interface Listing {
  lines: readonly Line[];
  notes: readonly RepairNote[];
}

const MOST_BLANK_LINES = 2;
const ALL_STEPS = [...UNWRAPPING, ...MENDING];
/** A cell holds only code, so words in it are a mistake. */
const IN_CELLS = ALL_STEPS.filter((step) => step !== removeProse);
/** A method that is shown by itself keeps its indentation, and so joins the class before it. */
const IN_METHODS = ALL_STEPS.filter((step) => step !== removeMargin);

/** Finds the Python in a paste. Valid Python stays as it is, and so does a mere syntax error. */
export function repairText(text: string, check: SyntaxCheck): Repaired {
  const notebook = readNotebook(text);
  if (notebook) {
    if ("reason" in notebook) return notebook;
    const cells = notebook.cells.map((cell) => new Repairer(cell, check, true).apply(IN_CELLS));
    return join([done("Took the code cells of a notebook")], cells);
  }

  if (check(text).length === 0) return { text };
  const whole = new Repairer(linesOf(text), check).apply(UNWRAPPING);
  const sections = whole.isValid ? null : sectionsOf(whole.lines);
  if (sections) {
    const listings = sections.flatMap((section) => repairSection(section, check) ?? []);
    const other = sections.find(({ language }) => language && !namesNoLanguage(language));
    const language = otherLanguage(whole.lines) ?? other?.language;
    if (listings.length === 0 && language) return notPython(language);
    const blocks = withoutEchoes(listings.map(({ lines }) => lines));
    return join(
      [...whole.notes, done("Took the Python blocks of Markdown")],
      listings.map(({ notes }, index) => ({ notes, lines: blocks[index] ?? [] })),
    );
  }

  const language = whole.isValid ? null : otherLanguage(whole.lines);
  whole.apply(MENDING);
  if (language && !(whole.isValid && hasCode(whole.lines))) return notPython(language);
  if (whole.notes.includes(HELP_REMOVED) && whole.lines.every(isBlank)) {
    return { reason: "it is the output of help, not code" };
  }
  return whole.notes.length > 0 ? join([], [whole]) : { text };
}

function hasCode(lines: readonly Line[]): boolean {
  return lines.some(({ text }) => isPlainlyCode(text));
}

function repairSection({ lines, language }: Section, check: SyntaxCheck): Listing | null {
  const isPython = language !== null && namesPython(language);
  if (language && !isPython && !namesNoLanguage(language)) return null;
  const isMethod = /^\s+def \w+\(self/.test(
    lines.find(({ text }) => /^\s*\w/.test(text))?.text ?? "",
  );
  const steps = isMethod ? IN_METHODS : ALL_STEPS;
  const listing = new Repairer(lines, check, language === null).apply(steps);
  if (isPython) return listing;
  if (language === null) return hasCode(listing.lines) && hasCode(lines) ? listing : null;
  if (otherLanguage(listing.lines)) return null;
  const isScript = listing.isValid && language === "" && /[=(]/.test(textOf(listing.lines));
  return isScript || hasCode(listing.lines) ? listing : null;
}

function join(first: readonly RepairNote[], listings: readonly Listing[]): Repaired {
  const lines: Line[] = [];
  let blanks = MOST_BLANK_LINES;
  for (const listing of listings) {
    const last = lines.at(-1);
    for (const line of last ? [{ ...last, text: "" }, ...listing.lines] : listing.lines) {
      blanks = isBlank(line) ? blanks + 1 : 0;
      if (blanks <= MOST_BLANK_LINES) lines.push(blanks > 0 ? { ...line, text: "" } : line);
    }
  }
  lines.length = lines.findLastIndex((line) => !isBlank(line)) + 1;
  const all = [...first, ...listings.flatMap(({ notes }) => notes)];
  const notes = [...new Map(all.map((note) => [note.message, note])).values()];
  const origins = lines.map(({ line, shift }) => ({ line, shift }));
  return { text: `${textOf(lines)}\n`, repair: { notes, origins } };
}
