import { textOf, type Line } from "../lines";
import { scan, type ScannedLine } from "../scan";
import { done, type Context, type Outcome } from "../step";

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Each is matched against masked code, and its first group is what gets replaced. */
const SPELLINGS: [pattern: RegExp, text: string][] = [
  [/(<>)/dg, "!="],
  [/\b([uU])[rR]["']/dg, ""],
  [/(?<![\w.])(?:\d+|0[xX][\da-fA-F]+)([lL])\b/dg, ""],
  [/(?<![\w.])(0)[0-7]+[lL]?(?![\w.])/dg, "0o"],
  [/^\s*except +(?:\([^()]*\)|[\w.]+)(, *)[a-z_]\w* *:/dg, " as "],
];
/** Statements whose operands become a call's arguments. The group becomes the opening bracket. */
const CALLS =
  /(?:^|[:;])\s{0,200}(?:(?:print|exec)\b( *>> *| +(?=[^\s=(.,])|(?=["']))|raise +[\w.]+( *, *))/dg;

/** Only asked of text that the chosen Python rejects, so never under Python 2. */
export function fromPython2(lines: readonly Line[], { check }: Context): Outcome | null {
  if (!check(textOf(lines)).some(({ validInPython2 }) => validInPython2)) return null;
  const statements: ScannedLine[][] = [];
  for (const scanned of scan(lines)) {
    if (!scanned.continues || statements.length === 0) statements.push([]);
    statements.at(-1)?.push(scanned);
  }
  const rewritten = statements.flatMap(rewrite);
  if (textOf(rewritten) === textOf(lines)) return null;
  const note = done("Rewrote Python 2 statements for Python 3, the chosen version");
  return { lines: rewritten, note };
}

function rewrite(statement: readonly ScannedLine[]): Line[] {
  const code = statement.map((one) => one.code.padEnd(one.line.text.length)).join("\n");
  const original = textOf(statement.map(({ line }) => line));
  let text = "";
  let copied = 0;
  for (const edit of editsOf(code).sort((a, b) => a.start - b.start)) {
    text += original.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  const texts = (text + original.slice(copied)).split("\n");
  return statement.map(({ line }, index) => ({ ...line, text: texts[index] ?? "" }));
}

function editsOf(code: string): Edit[] {
  const edits: Edit[] = [];
  const replace = ([start, end]: [number, number], text: string): void => {
    edits.push({ start, end, text });
  };
  for (const [pattern, text] of SPELLINGS) {
    for (const { indices } of code.matchAll(pattern)) if (indices?.[1]) replace(indices[1], text);
  }
  for (const { 0: quoted, index } of code.matchAll(/`[^`]*`/g)) {
    replace([index, index + 1], "repr(");
    replace([index + quoted.length - 1, index + quoted.length], ")");
  }
  let end = 0;
  for (const { indices } of code.matchAll(CALLS)) {
    const opening = indices?.[1] ?? indices?.[2];
    if (!opening || opening[0] < end) continue;
    const semicolon = code.indexOf(";", opening[1]);
    end = code.slice(0, semicolon < 0 ? undefined : semicolon).trimEnd().length;
    replace(opening, "(");
    replace([end, end], ")");
  }
  return edits;
}
