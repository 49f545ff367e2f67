import { FILE_TOKEN_LIMIT, LimitError, TOO_MANY_TOKENS } from "../../model/limits";
import { noteGrowth } from "../../model/memory";
import {
  likeliestBreak,
  likeliestStringEnd,
  startsStatement,
  type LineBreak,
} from "../recovery/unclosed";
import type { Range } from "../tree";
import {
  lineEnd,
  MAX_BRACKETS,
  numberEnd,
  operatorAt,
  startsAsciiName,
  startsNumber,
  widened,
} from "./lexemes";
import { skimBody, type SkimmedBody } from "./skim";
import { isStringPrefix, quoteAt, stringEnd } from "./strings";
import { KEYWORDS, type Token } from "./tokens";
import { wordAt } from "./words";

const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;

class Tokenizer {
  readonly tokens: Token[] = [];
  readonly bodies = new Map<Token, SkimmedBody>();
  private position: number;
  private brackets: Token[] = [];
  private lineStart = 0;
  private lineIndent = 0;
  private breaks: LineBreak[] = [];

  constructor(
    private readonly text: string,
    private readonly range: Range,
    private mode: "file" | "outline" | "field",
    private readonly unclosedString = -1,
  ) {
    this.position = range.start;
  }

  run(): Token[] {
    if (this.mode !== "field") this.lineIndent = this.skipIndentation();
    do this.scanToEnd();
    while (this.abandonBrackets());
    this.endLine();
    this.tokens.push({
      type: "end",
      text: "",
      start: this.range.end,
      end: this.range.end,
      indent: -1,
    });
    return this.tokens;
  }

  private push(type: string, text: string, end: number): Token {
    const indent = this.tokens.length === this.lineStart ? this.lineIndent : -1;
    const token = { type, text, start: this.position, end, indent };
    if (this.tokens.push(token) > FILE_TOKEN_LIMIT) throw new LimitError(TOO_MANY_TOKENS);
    noteGrowth(1);
    this.position = end;
    return token;
  }

  private scanToEnd(): void {
    const { text } = this;
    const { end } = this.range;
    while (this.position < end) {
      const code = text.charCodeAt(this.position);
      if (code === 32 || code === 9 || code === 12) this.position++;
      else if (startsAsciiName(code)) this.scanName();
      else if (code === 40 || code === 91 || code === 123) this.openBracket(code);
      else if (code === 41 || code === 93 || code === 125) this.closeBracket(code);
      else if (code === 44) this.push(",", "", this.position + 1);
      else if (code === 10 || code === 13) this.scanLineBreak();
      else this.scanOther(code);
    }
  }

  private scanOther(code: number): void {
    const { text, position } = this;
    if (code >= 46 && code <= 57 && startsNumber(text, position)) {
      const end = numberEnd(text, position);
      this.push("number", text.slice(position, end), end);
    } else if (code === 34 || code === 39) this.scanStringAt(position, "");
    else if (code === 35) this.position = lineEnd(this.text, this.position);
    else if (code === 92) this.scanBackslash();
    else if (code > 127) this.scanUnicodeName();
    else this.scanOperator();
  }

  private scanBackslash(): void {
    const { text, position } = this;
    const end = position + (text.startsWith("\r\n", position + 1) ? 3 : 2);
    if (text[position + 1] !== "\n" && text[position + 1] !== "\r") {
      this.push("error", "unexpected character after line continuation character", position + 1);
    } else if (end === text.length)
      this.push("error", "unexpected EOF while parsing", position + 1);
    else this.position = end;
    const startsLine = this.tokens.length === this.lineStart && this.lineIndent === 0;
    if (startsLine) this.lineIndent = this.skipIndentation();
  }

  private skipIndentation(): number {
    let width = 0;
    for (; this.position < this.text.length; this.position++) {
      const code = this.text.charCodeAt(this.position);
      const wider = code === 32 ? width + 1 : widened(width, code);
      if (wider < 0) break;
      width = wider;
    }
    return width;
  }

  private endLine(): void {
    const last = this.tokens.length > this.lineStart ? this.tokens[this.tokens.length - 1] : null;
    if (last) {
      this.tokens.push({ type: "newline", text: "", start: last.end, end: last.end, indent: -1 });
    }
    this.lineStart = this.tokens.length;
  }

  private endsFunctionHeader(): boolean {
    const { tokens, lineStart } = this;
    if (tokens.length === lineStart || this.brackets.length > 0) return false;
    if (tokens[tokens.length - 1]?.type !== ":") return false;
    return tokens[tokens[lineStart]?.type === "async" ? lineStart + 1 : lineStart]?.type === "def";
  }

  private skipBody(): void {
    const body = skimBody(this.text, this.position, this.lineIndent);
    if (body) this.bodies.set(this.push("body", "", body.end), body);
    // Each `def` inside this one would skim up to the same obstacle.
    else this.mode = "file";
  }

  private scanLineBreak(): void {
    if (this.mode === "outline" && this.endsFunctionHeader()) return this.skipBody();
    const breakAt = this.position++;
    if (this.mode === "field") return;
    const indent = this.skipIndentation();
    const bracket = this.brackets.length > 0 && this.brackets[this.brackets.length - 1];
    if (!bracket) {
      this.endLine();
      this.lineIndent = indent;
      return;
    }
    // A blank line is no place to start again.
    const next = this.text[this.position];
    if (next === "\n" || next === "\r") return;
    noteGrowth(1);
    this.breaks.push({
      position: breakAt,
      tokenCount: this.tokens.length,
      bracket,
      nextStart: this.position,
      nextIndent: indent,
    });
    if (startsStatement(this.text, this.position)) this.abandonBrackets();
  }

  /** Ends the logical line at its likeliest end, so that the lines after it are still read. */
  private abandonBrackets(message?: string): boolean {
    const innermost = this.brackets.at(-1);
    const first = this.tokens[this.lineStart];
    if (!innermost || !first) return false;
    const restart = likeliestBreak(this.text, this.tokens, first, this.breaks);
    const bracket = restart?.bracket ?? innermost;
    this.position = restart?.position ?? lineEnd(this.text, this.position);
    if (restart) this.tokens.length = restart.tokenCount;
    const text = message ?? `'${bracket.type}' was never closed`;
    this.tokens.push({ ...bracket, type: "error", text, indent: -1 });
    this.brackets = [];
    this.breaks = [];
    return true;
  }

  private scanName(): void {
    const { text, position } = this;
    const word = wordAt(text, position);
    const end = position + word.text.length;
    const next = end < text.length ? text.charCodeAt(end) : 0;
    if (next > 127) return this.scanUnicodeName();
    if ((next === 34 || next === 39) && isStringPrefix(word.text))
      this.scanStringAt(end, word.text);
    else this.push(word.type, word.text, end);
  }

  private scanUnicodeName(): void {
    NAME.lastIndex = this.position;
    const word = NAME.exec(this.text)?.[0];
    if (!word) return this.scanInvalidCharacter();
    this.push(KEYWORDS.get(word) ?? "name", word.normalize("NFKC"), this.position + word.length);
  }

  private scanInvalidCharacter(): void {
    const code = this.text.codePointAt(this.position) ?? 0;
    const character = String.fromCodePoint(code);
    const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    const message = /[\p{C}\p{Z}]/u.test(character)
      ? `invalid non-printable character ${number}`
      : code < 128
        ? "invalid syntax"
        : `invalid character '${character}' (${number})`;
    this.push("error", message, this.position + character.length);
  }

  private scanStringAt(quoteStart: number, prefix: string): void {
    const { text } = this;
    const end = stringEnd(text, quoteStart, prefix);
    if (end >= 0 && this.position !== this.unclosedString) this.push("string", prefix, end);
    else if (quoteAt(text, quoteStart).length === 1) {
      this.push("error", "unterminated string literal", lineEnd(this.text, this.position));
    } else {
      const firstLineEnd = lineEnd(this.text, this.position);
      this.push("error", "unterminated triple-quoted string literal", firstLineEnd);
      this.position = likeliestStringEnd(text, firstLineEnd, this.lineIndent);
    }
  }

  private scanOperator(): void {
    const { text, position } = this;
    const type = operatorAt(text, position);
    if (type) this.push(type, "", position + type.length);
    else this.scanInvalidCharacter();
  }

  private openBracket(code: number): void {
    const token = this.push(code === 40 ? "(" : code === 91 ? "[" : "{", "", this.position + 1);
    if (this.brackets.push(token) > MAX_BRACKETS)
      this.abandonBrackets("too many nested parentheses");
  }

  private closeBracket(code: number): void {
    const token = this.push(code === 41 ? ")" : code === 93 ? "]" : "}", "", this.position + 1);
    const opener = this.brackets.pop()?.type;
    if (this.brackets.length === 0 && this.breaks.length > 0) this.breaks = [];
    if (opener === (code === 41 ? "(" : code === 93 ? "[" : "{")) return;
    token.text = opener
      ? `closing parenthesis '${token.type}' does not match opening parenthesis '${opener}'`
      : `unmatched '${token.type}'`;
    token.type = "error";
  }
}

function wholeOf(text: string): Range {
  return { start: text.startsWith("\uFEFF") ? 1 : 0, end: text.length };
}

/** A string that starts at `unclosedString` is read as if it had no closing quotes. */
export function tokenize(text: string, unclosedString?: number): Token[] {
  return new Tokenizer(text, wholeOf(text), "file", unclosedString).run();
}

export interface Outline {
  tokens: Token[];
  bodies: ReadonlyMap<Token, SkimmedBody>;
}

/** The tokens of a file, with one for each function body that could be skimmed. */
export function tokenizeOutline(text: string): Outline {
  const tokenizer = new Tokenizer(text, wholeOf(text), "outline");
  return { tokens: tokenizer.run(), bodies: tokenizer.bodies };
}

export function tokenizeBlock(text: string, range: Range): Token[] {
  return new Tokenizer(text, range, "file").run();
}

/** The tokens of an expression inside an f-string. */
export function tokenizeField(text: string, range: Range): Token[] {
  return new Tokenizer(text, range, "field").run();
}
