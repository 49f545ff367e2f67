import { firstWord, KEYWORDS, NAME, SOFT_KEYWORDS, STATEMENT_KEYWORDS } from "./shapes";

/** Tells prose from code, and from code with a mistake in it, one line at a time. */

const FEWEST_WORDS = 4;
const LONG_SENTENCE = 7;
const LONGEST_LOOKED_AT = 400;

/** What pages put around a listing. */
const LABEL =
  /^(?:(?:python ?3?)? ?copy(?: code| to clipboard|edit)?|run code|try it.*|(?:output|result|example|code)s?(?: \d+)? ?:|(?:example|listing|figure) \d.*|\.\. [a-z-]+::.*|(?:from|to|subject|date): .+ .+)$/i;
const OUTPUT = /^(?:[[(]?<(?:class|type|__main__)\b|Traceback \(most recent)/;
/** Such as `Class Dog(Animal):` or `clas Dog:`. */
const MISSPELT_HEADER = new RegExp(
  String.raw`^(?:\p{Ll}+|Class|CLASS|Def) +${NAME} *(?:\(.*|:)$`,
  "u",
);
const ASSIGNMENT_OR_CALL = new RegExp(
  String.raw`^${NAME}(?:[.,] ?${NAME})*(?:[(\[]|(?:: ?[^=]+)? *(?:[-+*/|&%]?)=)`,
  "u",
);
/** Such as `0class Dog: pass`. */
const STRAY_MARK = /^[^\p{L}\s]+(?:class|def|from|import) /u;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{4}/u;

export function isLabel(text: string): boolean {
  const trimmed = text.trim();
  return LABEL.test(trimmed) && /^[A-Zp.]/.test(trimmed);
}

/** How often one name follows another with only a space between, as never in Python. */
function clashes(words: readonly string[]): number {
  const isFree = (word = ""): boolean => !KEYWORDS.has(word) && !SOFT_KEYWORDS.has(word);
  return words.filter(
    (word, at) =>
      /\p{L}$/u.test(word) &&
      /^[\p{L}`]/u.test(words[at + 1] ?? "") &&
      isFree(word) &&
      !KEYWORDS.has(firstWord(words[at + 1] ?? "")),
  ).length;
}

function shorten(code: string): string {
  return code.trim().slice(0, LONGEST_LOOKED_AT);
}

/** Whether the line is prose or output beyond fair doubt. `code` has its strings masked. */
export function isSurelyProse(code: string, isBeforeCode: boolean): boolean {
  const text = shorten(code).replace(/^[-*•] /, "");
  if (OUTPUT.test(text)) return true;
  if (UNSPACED_SCRIPT.test(text) && /^\P{ASCII}[^=(]*$|。/u.test(text)) return true;
  const words = text.split(/ +/);
  const count = clashes(words);
  if (count === 0 || MISSPELT_HEADER.test(text)) return false;
  if (startsLikeCode(text)) return words.length >= LONG_SENTENCE && count >= FEWEST_WORDS;
  // One clash among operators is a slip in code.
  if (count === 1 && !/^[\p{L}\p{N}\s,.'’?!:-]+$/u.test(text)) return false;
  if (STRAY_MARK.test(text)) return false;
  const isCapital = /^\P{Ll}/u.test(text);
  const isEnded = /\p{L}[.?!:]$/u.test(text);
  if (words.length >= FEWEST_WORDS && (isCapital || isEnded || isBeforeCode)) return true;
  const isTitle = isBeforeCode && !KEYWORDS.has(firstWord(text).toLowerCase());
  return words.length >= LONG_SENTENCE || (isCapital && (isEnded || isTitle));
}

/** In a document, whether the line is prose. Code with a mistake in it is not. */
export function isLikelyProse(
  code: string,
  afterProse: boolean,
  isValid: (text: string) => boolean,
): boolean {
  const text = shorten(code);
  if (MISSPELT_HEADER.test(text)) return false;
  if (startsLikeCode(text)) {
    // A paragraph may wrap just before a word such as "class" or "from".
    const isSentence = clashes(text.split(/ +/)) > 0 || /\p{L}[.?!]$/u.test(text);
    return afterProse && isSentence && !/^(class \p{Lu}|def )/u.test(text);
  }
  if (/^[[({]$|^[[({].*,$/.test(text)) return false;
  return /^[\p{L}\d -]+$/u.test(text) || !isValid(code.trim());
}

function startsLikeCode(text: string): boolean {
  const word = firstWord(text);
  return (
    STATEMENT_KEYWORDS.has(word) ||
    /^(?:@\w|[rbuf]{0,2}["']|(?:print|yield|await|match|type) )/.test(text) ||
    ASSIGNMENT_OR_CALL.test(text)
  );
}
