import { flushLeft, indentOf, isBlank, textOf, withPrefix, type Line } from "../lines";
import { scan } from "../scan";
import { firstWord, KEYWORDS } from "../shapes";
import { done, type Context, type Outcome } from "../step";

const ON_THE_LEFT = /^\s*(\d{1,4})[.:]?(?=$|[\s\p{L}@#])/u;
const ON_THE_RIGHT = /(?<=[\p{L}\d_:.,)\]}"'(]|^)[ \t]+(\d{1,4})$/u;
const BEFORE_OPERAND = /\b(?:return|yield|else|in|is|not|and|or|if|case|assert|print) +\d+$/;
const USUAL_STEP = 5;
const LARGEST_STEP = 10;

interface Mark {
  line: Line;
  at: number;
  number: number;
  length: number;
}

/** Books and papers number only some lines of a listing, such as every fifth. */
export function removeSparseNumbers(lines: readonly Line[], { check }: Context): Outcome | null {
  const left = marksOf(lines, ON_THE_LEFT);
  const right = marksOf(lines, ON_THE_RIGHT);
  if (left.size === 0 && right.size === 0) return null;
  const errors = (some: readonly Line[]): number => check(textOf(some)).length;
  const levels = (some: readonly Line[]): number =>
    new Set(some.filter((line) => !isBlank(line)).map(indentOf)).size;
  const [best] = (left.size >= right.size ? leftReadings(lines, left) : [cutRight(lines, right)])
    .map((reading) => ({ reading, errors: errors(reading), levels: levels(reading) }))
    .toSorted((a, b) => a.errors - b.errors || a.levels - b.levels);
  // Other damage may hide the gain, but no statement has a number in front of a name.
  const isSure = [...left.values()].some(({ line, length }) => {
    const word = firstWord(line.text.slice(length));
    return /^(?:class|def|return|pass|self)$/.test(word) || (left.size > 1 && isName(word));
  });
  if (!best || !(isSure || best.errors < errors(lines))) return null;
  return { lines: best.reading, note: done("Removed line numbers") };
}

function isName(word: string): boolean {
  return word !== "" && !KEYWORDS.has(word);
}

/** The numbers that count the lines. None, if they are all inside strings or brackets. */
function marksOf(lines: readonly Line[], pattern: RegExp): Map<Line, Mark> {
  const numbers = lines.flatMap((line, at): Mark[] => {
    const match = pattern.exec(line.text);
    if (!match || (pattern === ON_THE_RIGHT && BEFORE_OPERAND.test(line.text))) return [];
    return [{ line, at, number: Number(match[1]), length: match[0].length }];
  });
  const countsEveryLine = numbers.some((mark, index) => {
    const next = numbers[index + 1];
    return next?.number === mark.number + 1 && next.at <= mark.at + 2;
  });
  if (countsEveryLine) return new Map();
  const linked = numbers.flatMap((mark, index) =>
    numbers
      .slice(index + 1, index + LARGEST_STEP)
      .flatMap((later) => (follows(mark, later) ? [mark, later] : [])),
  );
  const start = lines.findIndex((line) => !isBlank(line));
  const alone = numbers.filter(({ at, number }) => number === USUAL_STEP && at - start === 4);
  const marks = new Map([...linked, ...alone].map((mark) => [mark.line, mark]));
  const isInCode =
    marks.size > 0 && scan(lines).some((one) => !one.continues && marks.has(one.line));
  return isInCode ? marks : new Map();
}

function follows(mark: Mark, later: Mark): boolean {
  const step = later.number - mark.number;
  const distance = later.at - mark.at;
  if (step < 2 || step > LARGEST_STEP) return false;
  // A PDF drops blank lines.
  const isRound = later.number % USUAL_STEP === 0 && (step % USUAL_STEP === 0 || mark.number === 1);
  return distance === step || (isRound && distance < step);
}

/** A number may stand in a margin that all lines have, or push its own line to the right. */
function leftReadings(lines: readonly Line[], marks: ReadonlyMap<Line, Mark>): Line[][] {
  const read = (change: (line: Line, length: number) => Line): Line[] =>
    flushLeft(
      lines.map((line) => (marks.has(line) ? change(line, marks.get(line)?.length ?? 0) : line)),
    );
  const cut = (spaces: number): Line[] =>
    read((line, length) => {
      const bare = withPrefix(line, length);
      return withPrefix(bare, Math.min(spaces, indentOf(bare)));
    });
  return [
    read((line, length) => withPrefix(line, length, " ".repeat(length))),
    cut(1),
    cut(0),
    cut(2),
  ];
}

function cutRight(lines: readonly Line[], marks: ReadonlyMap<Line, Mark>): Line[] {
  return lines.map((line) => {
    const mark = marks.get(line);
    return mark ? { ...line, text: line.text.slice(0, -mark.length) } : line;
  });
}
