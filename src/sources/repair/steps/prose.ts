import { indentOf, isBlank, isBlankOrComment, outdent, runsOf, type Line } from "../lines";
import { withoutEchoes } from "../printedSource";
import { CLOSED, scanLine } from "../scan";
import { isLabel, isLikelyProse, isSurelyProse } from "../sentences";
import { isHeader, isPlainlyCode } from "../shapes";
import { guessed, type Context, type Outcome } from "../step";

const METHOD = /^\s*(?:async +)?def [^(]*\( *(?:self|cls)\b/;

export function removeProse(lines: readonly Line[], context: Context): Outcome | null {
  const isValid = (text: string): boolean => context.check(text).length === 0;
  if (!context.isDocument) {
    const hasCode = lines.some(({ text }) => isPlainlyCode(text));
    if (!hasCode || findProse(lines, () => false).size === 0) return null;
  }
  const prose = findProse(lines, (code, afterProse) => isLikelyProse(code, afterProse, isValid));
  if (prose.size === 0) return null;
  const listings = runsOf(lines, (line) => prose.has(line)).filter(
    ([first]) => first && !prose.has(first),
  );
  const count = prose.size === 1 ? "1 line" : `${prose.size} lines`;
  return {
    lines: aligned(withoutEchoes(listings)),
    note: guessed(`Left out ${count} that looked like prose or output`),
  };
}

function findProse(
  lines: readonly Line[],
  isLikely: (code: string, afterProse: boolean) => boolean,
): Set<Line> {
  const prose = new Set<Line>();
  let state = CLOSED;
  /** What is indented further is inside a block, where stray words are a mistake. */
  let margin = Infinity;
  let isBeforeCode = true;
  let inTraceback = false;
  let afterProse = false;
  for (const line of lines) {
    const { code, continues, after } = scanLine(line, state);
    if (!continues && isBlankOrComment(line)) {
      afterProse &&= !isBlank(line);
      continue;
    }
    const indent = indentOf(line);
    inTraceback &&= indent > 0;
    afterProse =
      !continues &&
      (inTraceback ||
        (isLabel(line.text) && indent <= margin + 1) ||
        (indent <= margin && (isSurelyProse(code, isBeforeCode) || isLikely(code, afterProse))));
    if (afterProse) {
      prose.add(line);
      inTraceback ||= line.text.startsWith("Traceback (");
      margin = Infinity;
    } else {
      state = after;
      isBeforeCode = false;
      if (!continues) margin = Math.min(margin, indent);
    }
  }
  return prose;
}

/** Each listing has a margin of its own, unless it goes on with the class before it. */
function aligned(listings: readonly (readonly Line[])[]): Line[] {
  let margin = 0;
  return listings.flatMap((listing) => {
    const first = listing.find((line) => !isBlankOrComment(line) && !/^\s*@/.test(line.text));
    if (!first) return [...listing];
    const isTopLevel = isHeader(first.text) ? !METHOD.test(first.text) : isPlainlyCode(first.text);
    const hasClass = listing.some(
      (line) => /^\s*class /.test(line.text) && indentOf(line) === indentOf(first),
    );
    if (isTopLevel || hasClass) margin = indentOf(first);
    return outdent(listing, margin);
  });
}
