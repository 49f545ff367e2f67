import { flushLeft, indentOf, isBlank, runsOf, withPrefix, type Line } from "../lines";
import { scan } from "../scan";
import { HEADER } from "../shapes";
import { done, type Outcome } from "../step";

/** As `cat -n`, `grep -n`, editors and blogs write them. */
const NUMBER = /^(?:[\w./-]+\.py[:-]|\s*\[?)(\d{1,6})(?: *[|│]|[:)\]→-]|\.(?!\.\.))?\t?/;
const NUMBERED_CODE = new RegExp(String.raw`^\s*(?:[>+]+ *|In \[\d+\]: *)?${HEADER}`, "u");
/** A listing may leave out the numbers of blank lines. */
const LARGEST_STEP = 4;

interface Numbered {
  line: Line;
  prefix: string;
  number: number;
}

export function removeLineNumbers(lines: readonly Line[]): Outcome | null {
  const stripped = withoutNumbersBeside(lines) ?? withoutNumbersAlone(lines);
  return stripped && { lines: stripped, note: done("Removed line numbers") };
}

function withoutNumbersBeside(lines: readonly Line[]): Line[] | null {
  const inStrings = new Set(scan(lines).flatMap(({ line, inString }) => (inString ? [line] : [])));
  const numbered = lines.map((line): Numbered => {
    const [prefix = "", digits] = NUMBER.exec(line.text) ?? [];
    return { line, prefix, number: Number(digits) };
  });
  let listing = 0;
  let previous = NaN;
  const runs = runsOf(numbered, ({ line, number }) => {
    if (isBlank(line)) return listing;
    if (!(number > previous && number <= previous + LARGEST_STEP)) listing++;
    previous = number;
    return listing;
  });
  const isListing = (run: Numbered[]): boolean => run.filter(({ prefix }) => prefix).length > 1;
  const isCode = ({ line, prefix }: Numbered): boolean =>
    !inStrings.has(line) && NUMBERED_CODE.test(line.text.slice(prefix.length));
  if (!runs.some((run) => isListing(run) && run.some(isCode))) return null;
  return runs.flatMap((run) => (isListing(run) ? unnumbered(run) : run.map(({ line }) => line)));
}

/** Numbers may be padded to one width or not. The right reading has fewer levels of indentation. */
function unnumbered(run: readonly Numbered[]): Line[] {
  const cut = run.map(({ line, prefix }) => withPrefix(line, prefix.length));
  const blanked = run.map(({ line, prefix }) =>
    withPrefix(line, prefix.length, " ".repeat(prefix.length)),
  );
  const levels = (lines: Line[]): number =>
    new Set(lines.filter((line) => !isBlank(line)).map(indentOf)).size;
  return flushLeft(levels(blanked) < levels(cut) ? blanked : cut);
}

/** A gutter that was copied as lines of its own, above the code or between its lines. */
function withoutNumbersAlone(lines: readonly Line[]): Line[] | null {
  const gutter = new Set<Line>();
  let previous = NaN;
  let steps = 0;
  for (const { line, continues } of scan(lines)) {
    if (!/^\s*\d+\.?\s*$/.test(line.text)) continue;
    const isNext = Number(line.text) === previous + 1;
    // Inside brackets or a string, a number may be the code's own.
    if (continues && !isNext) continue;
    gutter.add(line);
    previous = Number(line.text);
    steps += Number(isNext);
  }
  return steps < 2 ? null : lines.filter((line) => !gutter.has(line));
}
