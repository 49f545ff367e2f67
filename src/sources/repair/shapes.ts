/** What Python looks like, for text that cannot be parsed yet. */

export const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;

export const STATEMENT_KEYWORDS: ReadonlySet<string> = new Set(
  `assert async break class continue def del elif else except finally for from global if import
   nonlocal pass raise return try while with`.split(/\s+/),
);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...STATEMENT_KEYWORDS,
  ..."and as await in is lambda not or yield".split(" "),
]);

/** These may stand before a name without an operator between. */
export const SOFT_KEYWORDS: ReadonlySet<string> = new Set("print exec match case type".split(" "));

/** The start of a `class` or a `def` statement. */
export const HEADER = String.raw`(?:class +${NAME} *[(\[:]|(?:async +)?def +${NAME} *[(\[])`;
const STARTS_WITH_HEADER = new RegExp(String.raw`^\s*${HEADER}`, "u");
const IMPORT = /^\s*(?:from +[\w.]+ +import |import +[\w.]+ *(?:$|,| as ))/;
const FIRST_WORD = new RegExp(String.raw`^\s*(${NAME})`, "u");

export function isHeader(text: string): boolean {
  return STARTS_WITH_HEADER.test(text);
}

/** A line that hardly occurs outside code. */
export function isPlainlyCode(text: string): boolean {
  return isHeader(text) || IMPORT.test(text);
}

export function firstWord(text: string): string {
  return FIRST_WORD.exec(text)?.[1] ?? "";
}
