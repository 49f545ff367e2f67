import { countOf } from "../../core/model/counts";
import type { WorkRecord } from "./records";

const LONGEST_LINE = 56;

const WHEN: Intl.DateTimeFormatOptions = {
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "2-digit",
};

function linesOf({ files }: WorkRecord): string[] {
  return files.flatMap(({ text }) => text.split("\n").flatMap((line) => line.trim() || []));
}

/** The record's first line of those that the fewest of the others have. */
function tellingLine(record: WorkRecord, others: readonly WorkRecord[]): string | undefined {
  const theirs = others.map((other) => new Set(linesOf(other)));
  let best: { line?: string; holders: number } = { holders: others.length };
  for (const line of linesOf(record)) {
    const holders = theirs.filter((lines) => lines.has(line)).length;
    if (holders < best.holders) best = { line, holders };
  }
  const { line } = best;
  return line && line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;
}

/** A row of History. Rows of one title also say how their code differs. */
export function rowOf(
  record: WorkRecord,
  all: readonly WorkRecord[],
): { label: string; hint: string; detail: string } {
  const namesakes = all.filter((other) => other !== record && other.title === record.title);
  const isAlone = namesakes.length === 0;
  const facts = [
    record.baseId === null && countOf(linesOf(record).length, "line"),
    record.python === 2 && "Python 2",
    !record.edited && "not edited",
    !isAlone && tellingLine(record, namesakes),
  ];
  const when = isAlone ? WHEN : { ...WHEN, second: "2-digit" as const };
  return {
    label: record.title,
    hint: new Date(record.savedAt).toLocaleString(undefined, when),
    detail: facts.filter(Boolean).join(" · "),
  };
}
