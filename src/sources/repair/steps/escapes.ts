import { isBlank, type Line } from "../lines";
import { scan, someOutsideStrings } from "../scan";
import { HEADER } from "../shapes";
import { done, type Outcome } from "../step";

const ENTITIES = new Map(
  Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " }),
);
const ENTITY = /&(?:(lt|gt|amp|quot|apos|nbsp)|#(\d{1,4}|x[\da-fA-F]{1,4}));/g;
const TAG = /<\/?(?:span|code|div|p|a|b|i|em|strong|h\d|html|body|li|[ou]l)(?: [^<>]*)?>/g;
const SIGN_OF_HTML = /<(?:pre|code|br)\b[^<>]*>|&(?:lt|gt|quot|nbsp);|&$/;
const HAS_HEADER = new RegExp(HEADER, "u");
const ESCAPES = new Map(Object.entries({ n: "\n", r: "", t: "\t", '"': '"', "\\": "\\" }));

/** The source of a web page, where a page itself was meant. */
export function fromHtml(lines: readonly Line[]): Outcome | null {
  // To the scanner, the `#` of `&#39;` starts a comment.
  const isHtml = ({ line, code }: { line: Line; code: string }): boolean =>
    SIGN_OF_HTML.test(code) && (!code.endsWith("&") || /&#x?\d+;/.test(line.text));
  if (!scan(lines).some(isHtml)) return null;
  const plain = lines.flatMap((line) =>
    line.text
      .replace(TAG, "")
      .replace(/<br ?\/?>$/, "")
      .split(/<br ?\/?>|<\/?pre(?: [^<>]*)?>/)
      .map((text) => ({ ...line, text: text.replace(ENTITY, characterOf) })),
  );
  if (!plain.some(({ text }) => HAS_HEADER.test(text))) return null;
  return { lines: plain, note: done("Removed HTML markup"), isDocument: true };
}

function characterOf(entity: string, name: string | undefined, number: string): string {
  return name ? (ENTITIES.get(name) ?? entity) : String.fromCharCode(Number(`0${number}`));
}

/** The contents of a string in a log or in JSON, with `\n` for each line break. */
export function fromEscapedString(lines: readonly Line[]): Outcome | null {
  const [line, ...others] = lines.filter((one) => !isBlank(one));
  if (!line || others.length > 0 || !HAS_HEADER.test(line.text)) return null;
  if (!/:(?:\\r)?\\n(?: |\\t)|\\nclass /.test(line.text)) return null;
  const unescaped = line.text
    .replace(/\\(.)/g, (escape, mark: string) => ESCAPES.get(mark) ?? escape)
    .split("\n")
    .map((text) => ({ ...line, text }));
  return { lines: unescaped, note: done("Turned each \\n into a line break") };
}

/** UTF-8 that was once read as Latin-1, so that `é` shows as `Ã©`. */
export function fromMisreadUtf8(lines: readonly Line[]): Outcome | null {
  const pair = /[\u00c2-\u00df][\u0080-\u00bf]/g;
  if (!someOutsideStrings(lines, (text) => /^[^#"']*[ÂÃ][\u00a0-\u00bf]/.test(text))) return null;
  const decode = (bytes: string): string =>
    String.fromCharCode(((bytes.charCodeAt(0) & 0x1f) << 6) | (bytes.charCodeAt(1) & 0x3f));
  return {
    lines: lines.map((line) => ({ ...line, text: line.text.replace(pair, decode) })),
    note: done("Restored letters that had been read in the wrong encoding"),
  };
}
