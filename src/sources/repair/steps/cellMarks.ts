import { flushLeft, isBlank, textOf, withPrefix, type Line } from "../lines";
import { withoutPrintedSource } from "../printedSource";
import { scan } from "../scan";
import { isPlainlyCode } from "../shapes";
import { done, type Context, type Outcome, type SyntaxCheck } from "../step";
import { isPython } from "./notebook";

/** A cell's count of runs, alone or in front of its first line. */
const COUNT = /^\[(?: ?|\*|\d+)\](?:\s*$|[ \t](?=[\p{L}_@#!%]))/u;
const NOT_RUN = /^\[[ *]\]/;
const DURATION =
  /^\s*(?:[✓✔✗]\s*)?(?:\[\d+\]\s*)?(?:\d+(?:\.\d+)? ?(?:ms|s|m|h)\s*)+(?:Python|completed at .*)?$/;
/** The buttons and hints of Colab, Kaggle and VS Code. An icon is copied as its name. */
const CONTROL =
  /^\s*(?:[✓✔]|Python|(?:\+ ?|add ?)?(?:Code|Text|Markdown)|check|output|play_arrow|keyboard_arrow_\w+|arrow_(?:upward|downward|drop_down)|more_vert|account_circle|Start coding or generate with AI\.|Double-click \(or enter\) to edit|Show (?:code|hidden output))\s*$/;

/** What a notebook's page shows around its cells, where it has no prompts. */
export function removeCellMarks(lines: readonly Line[], { check }: Context): Outcome | null {
  const scanned = scan(lines);
  const outside = new Set(scanned.flatMap(({ line, continues }) => (continues ? [] : [line])));
  const isCount = (line: Line): boolean => outside.has(line) && COUNT.test(line.text);
  const isDuration = (line: Line): boolean => outside.has(line) && DURATION.test(line.text);
  // `[1]` may be a list, in code or as a session's output.
  const hasCount = lines.some(isCount);
  const isPage = lines.some(
    (line) =>
      (isDuration(line) && (/[✓✔]/.test(line.text) || hasCount)) ||
      (isCount(line) && (NOT_RUN.test(line.text) || isPlainlyCode(line.text.replace(COUNT, "")))),
  );
  if (!isPage) return null;
  const cells: Line[][] = [[]];
  for (const line of lines) {
    if (isCount(line) || isDuration(line)) cells.push([]);
    const isControl = outside.has(line) && /^\S/.test(line.text) && CONTROL.test(line.text);
    if (!isDuration(line) && !isControl) cells.at(-1)?.push(line);
  }
  return {
    lines: cells
      .map((cell) => withoutLoneNumber(withoutCount(cell, check)))
      .filter(isPython)
      .flatMap(withoutPrintedSource),
    note: done("Removed the marks around a notebook's cells"),
    isDocument: true,
  };
}

/** Longer cells have lost their line numbers by now, but one number alone showed no listing. */
function withoutLoneNumber(cell: readonly Line[]): Line[] {
  const first = cell.find((line) => !isBlank(line));
  const number = /^\s*1\s+(?=[\p{L}_!%])/u.exec(first?.text ?? "")?.[0] ?? "";
  return cell.map((line) => (line === first ? withPrefix(line, number.length) : line));
}

/** The later lines may be indented to stand under the first. */
function withoutCount([first, ...rest]: Line[], check: SyntaxCheck): Line[] {
  if (!first) return [];
  const width = COUNT.exec(first.text)?.[0].length ?? 0;
  const cut = [withPrefix(first, width), ...rest];
  if (width === 0 || width === first.text.length) return cut;
  const aligned = flushLeft([withPrefix(first, width, " ".repeat(width)), ...rest]);
  return check(textOf(aligned)).length < check(textOf(cut)).length ? aligned : cut;
}
