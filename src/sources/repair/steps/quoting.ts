import { flushLeft, isBlank, runsOf, withPrefix, type Line } from "../lines";
import { someOutsideStrings } from "../scan";
import { HEADER } from "../shapes";
import { done, type Outcome } from "../step";

/** `>>>` is left for the step that knows prompts. */
const QUOTE = /^ *(?: ?(?:>(?!>>)|[|│┃▎])){1,8}/;
/** Line numbers, a diff's marks or a prompt may stand between the quote and the code. */
const QUOTED_CODE = new RegExp(String.raw`^(?:[^\p{L}]{0,40}|\s*In \[\d+\]: *)${HEADER}`, "u");

function quoteOf(text: string): string {
  return QUOTE.exec(text)?.[0] ?? "";
}

export function unquote(lines: readonly Line[]): Outcome | null {
  const isQuotedCode = (text: string): boolean =>
    quoteOf(text) !== "" && QUOTED_CODE.test(text.slice(quoteOf(text).length));
  if (!someOutsideStrings(lines, isQuotedCode)) return null;
  // A blank line between quoted lines does not end the quote.
  let depth = 0;
  const runs = runsOf(lines, (line) => {
    const marks = quoteOf(line.text);
    if (!isBlank(withPrefix(line, marks.length))) depth = marks.replaceAll(" ", "").length;
    return depth;
  });
  const unquoted = runs.flatMap((run) => {
    const bare = run.map((line) => withPrefix(line, quoteOf(line.text).length));
    const isSpaced = quoteOf(run[0]?.text ?? "") && bare.every(({ text }) => /^( |$)/.test(text));
    return isSpaced ? bare.map((line) => withPrefix(line, 1)) : bare;
  });
  return { lines: flushLeft(unquoted), note: done("Removed quote marks"), isDocument: true };
}
