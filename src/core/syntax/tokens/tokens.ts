import type { Range } from "../tree";

export interface Token extends Range {
  /**
   * A keyword or an operator itself, or "name", "number", "string", "newline", "error", "end", or
   * "body" for all that is indented under a `def`, if that was skimmed.
   */
  type: string;
  /** A name, a number, a string's prefix, or an error's message. */
  text: string;
  /** For the first token of a logical line, its indentation; otherwise -1. */
  indent: number;
}

/** Maps each word to one shared copy of itself, which makes later comparisons cheap. */
function interned(words: string): Map<string, string> {
  return new Map(words.split(" ").map((word) => [word, word]));
}

export const KEYWORDS = interned(
  "False None True and as assert async await break class continue def del elif else except " +
    "finally for from global if import in is lambda nonlocal not or pass raise return try " +
    "while with yield",
);

export const OPERATORS = interned(
  "( ) [ ] { } , : ; . ... = := -> ` ~ + - * ** / // % @ & | ^ << >> < > <= >= == != <> " +
    "+= -= *= **= /= //= %= @= &= |= ^= <<= >>=",
);
