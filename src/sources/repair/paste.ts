import type { Paste, RepairNote } from "../../core/model/files";
import { indentOf, isBlank, linesOf } from "./lines";
import { repairText, type Repaired } from "./repair";
import { scan } from "./scan";
import { isPlainlyCode } from "./shapes";
import { done, type SyntaxCheck } from "./step";
import { readNotebook } from "./steps/notebook";

type Accepted = Exclude<Repaired, { reason: unknown }>;

const OWN_LINES = done("Put the paste on lines of its own");

/** What to put in the place of a paste. Among other code, it is judged by how it fits there. */
export function repairPaste(paste: Paste, check: SyntaxCheck): Repaired {
  const { before, text, after } = paste;
  if (!/\S/.test(before + after)) return repairText(text, check);
  const margin = before.slice(before.lastIndexOf("\n") + 1);
  if (/\S/.test(margin)) return afterOtherText(paste, check) ?? { text };
  const errorsWith = (middle: string): number => check(before + middle + after).length;
  const errors = readNotebook(text) ? Infinity : errorsWith(text);
  if (errors === 0) return { text };
  const repaired = repairText(text, check);
  if ("reason" in repaired) return errors > errorsWith("") ? repaired : { text };
  const fitted = indented(repaired.text, margin);
  if (repaired.repair) {
    return errorsWith(fitted) < errors ? { ...repaired, text: fitted } : { text };
  }
  // Its last line may have run into the line that it was put in front of.
  const ended = `${text}\n${margin}`;
  const hasRunOn = /^.*\S/.test(after) && hasDefinition(text) && errorsWith(ended) === 0;
  return hasRunOn ? withNote({ text: ended }, OWN_LINES) : { text };
}

/** Code that is pasted at the end of a line would join that line's comment or statement. */
function afterOtherText({ before, text, after }: Paste, check: SyntaxCheck): Repaired | null {
  const last = scan(linesOf(before)).at(-1);
  if (!last || last.after.quote || last.hasUnclosedString || /^.*\S/.test(after)) return null;
  const errorsWith = (middle: string): number => check(before + middle + after).length;
  const errors = errorsWith(text);
  const isSwallowed = losesCodeTo(last.line.text.slice(last.code.length), text);
  if (errors === 0 && !isSwallowed) return null;
  const repaired = repairText(text, check);
  if ("reason" in repaired) return errors > errorsWith("") ? repaired : null;
  if (!hasDefinition(repaired.text)) return null;

  const margin = last.line.text.slice(0, indentOf(last.line));
  const at = (prefix: string): Accepted => ({
    ...repaired,
    text: `\n${prefix}${indented(repaired.text, prefix)}`,
  });
  // A class that follows a block's last line is no part of it, but a method is.
  const isInside = last.code.trim() === "" || /^(?:@.*\s+)*def \w+\((?:self|cls)\b/.test(text);
  const asPasted = { text: /^[ \t]*\r?\n/.test(text) ? text : `\n${text}` };
  const readings = [...(isInside ? [at(margin)] : []), asPasted, at(""), at(margin)];
  const counts = readings.map((reading) => errorsWith(reading.text));
  const fewest = Math.min(...counts);
  const best = readings[counts.indexOf(fewest)];
  const isBetter = fewest < errors || (isSwallowed && fewest === errors);
  return best && isBetter && best.text !== text ? withNote(best, OWN_LINES) : null;
}

/** A comment that is only begun, or that waits for its next word, may be meant to hold a line. */
function losesCodeTo(comment: string, text: string): boolean {
  const [first, ...others] = linesOf(text);
  if (!first || isBlank(first) || !/[^#\s]/.test(comment)) return false;
  if (/^\s*#/.test(first.text)) return false;
  return /\S$/.test(comment) || others.some((line) => !isBlank(line));
}

function hasDefinition(text: string): boolean {
  return linesOf(text).some((line) => isPlainlyCode(line.text));
}

function indented(text: string, margin: string): string {
  return text.replace(/\n(?=.)/g, `\n${margin}`);
}

function withNote({ text, repair }: Accepted, note: RepairNote): Repaired {
  return { text, repair: { notes: [note, ...(repair?.notes ?? [])], origins: [] } };
}
