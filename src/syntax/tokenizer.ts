import type { Range } from "../model/syntax";
import { isStringPrefix, quoteAt, scanString } from "./strings";
import { KEYWORDS, OPERATORS, type Token } from "./tokens";

/** CPython's own limit. */
const MAX_BRACKETS = 200;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const NUMBER =
  /0[xX][\da-fA-F_]+[lL]?|0[oObB][\d_]+[lL]?|[\d_]*\.?[\d_]*(?:[eE][+-]?[\d_]+)?[jJlL]?/y;
const LINE_END = /[\r\n]|$/g;
/** Words that no expression holds: at the start of a line they show that a bracket was left open. */
const STATEMENT_START =
  /(?:class|def|async[ \t]+def|import|return|pass|while|try|with|raise|del|assert|global|elif|except|finally)(?![\p{XID_Continue}])/uy;
/** A "string" that ends where a docstring would start has swallowed code. */
const SWALLOWED_CODE = /\n[ \t]*(?:class|def) [^]*:\s*\n\s*$/;
const UNTERMINATED_TRIPLE = "unterminated triple-quoted string literal";

/** A point from which scanning can start again when a bracket turns out never to close. */
interface Restart {
  position: number;
  tokenCount: number;
  bracket: Token;
}

function isNameCode(code: number): boolean {
  const lower = code | 32;
  return (lower >= 97 && lower <= 122) || code === 95 || isDigit(code);
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

class Tokenizer {
  readonly tokens: Token[] = [];
  private position: number;
  private brackets: Token[] = [];
  private lineStart = 0;
  private lineIndent = 0;
  private restart: Restart | null = null;

  constructor(
    private readonly text: string,
    private readonly range: Range,
    private readonly mode: "file" | "suspectStrings" | "field",
  ) {
    this.position = range.start;
  }

  run(): Token[] {
    if (this.mode !== "field") this.lineIndent = this.skipIndentation();
    do {
      while (this.position < this.range.end) this.scanNext();
    } while (this.abandonBrackets());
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
    this.tokens.push(token);
    this.position = end;
    return token;
  }

  private scanNext(): void {
    const { text, position } = this;
    const code = text.charCodeAt(position);
    if (code === 32 || code === 9 || code === 12) this.position++;
    else if (code === 10 || code === 13) this.scanLineBreak();
    else if (isDigit(code) || (code === 46 && isDigit(text.charCodeAt(position + 1)))) {
      NUMBER.lastIndex = position;
      const digits = NUMBER.exec(text)?.[0] ?? "0";
      this.push("number", digits, position + digits.length);
    } else if (isNameCode(code) || code > 127) this.scanName();
    else if (code === 34 || code === 39) this.scanStringAt(position, "");
    else if (code === 35) this.position = this.lineEnd();
    else if (code === 92) this.scanBackslash();
    else this.scanOperator();
  }

  private lineEnd(): number {
    LINE_END.lastIndex = this.position;
    return LINE_END.exec(this.text)?.index ?? this.text.length;
  }

  private scanBackslash(): void {
    const { text, position } = this;
    if (text.startsWith("\r\n", position + 1)) this.position += 3;
    else if (text[position + 1] === "\n" || text[position + 1] === "\r") this.position += 2;
    else this.push("error", "unexpected character after line continuation character", position + 1);
  }

  private skipIndentation(): number {
    let width = 0;
    for (; ; this.position++) {
      const code = this.text.charCodeAt(this.position);
      if (code === 32) width++;
      else if (code === 9) width += 8 - (width % 8);
      else if (code === 12) width = 0;
      else return width;
    }
  }

  private endLine(): void {
    const last = this.tokens.length > this.lineStart ? this.tokens[this.tokens.length - 1] : null;
    if (last) {
      this.tokens.push({ type: "newline", text: "", start: last.end, end: last.end, indent: -1 });
    }
    this.lineStart = this.tokens.length;
    this.restart = null;
  }

  private scanLineBreak(): void {
    const breakAt = this.position++;
    if (this.mode === "field") return;
    const indent = this.skipIndentation();
    const bracket = this.brackets[this.brackets.length - 1];
    if (!bracket) {
      this.endLine();
      this.lineIndent = indent;
      return;
    }
    STATEMENT_START.lastIndex = this.position;
    const startsStatement = STATEMENT_START.test(this.text);
    if (!this.restart && (startsStatement || this.couldEndLine(indent))) {
      this.restart = { position: breakAt, tokenCount: this.tokens.length, bracket };
    }
    if (startsStatement) this.abandonBrackets();
  }

  private couldEndLine(nextIndent: number): boolean {
    if (")]}#\r\n".includes(this.text.charAt(this.position))) return false;
    const endsHeader = this.brackets.length === 1 && this.tokens.at(-1)?.type === ":";
    return nextIndent <= this.lineIndent || (endsHeader && this.brackets[0]?.type === "(");
  }

  /** Ends the logical line at its likeliest end, so that the lines after it are still read. */
  private abandonBrackets(message?: string): boolean {
    const bracket = this.restart?.bracket ?? this.brackets.at(-1);
    if (!bracket) return false;
    this.position = this.restart?.position ?? this.lineEnd();
    this.tokens.length = this.restart?.tokenCount ?? this.tokens.length;
    const text = message ?? `'${bracket.type}' was never closed`;
    this.tokens.push({ ...bracket, type: "error", text, indent: -1 });
    this.brackets = [];
    this.restart = null;
    return true;
  }

  private scanName(): void {
    const { text, position } = this;
    let end = position;
    while (isNameCode(text.charCodeAt(end))) end++;
    if (text.charCodeAt(end) > 127) return this.scanUnicodeName();
    const word = text.slice(position, end);
    const next = text.charCodeAt(end);
    if ((next === 34 || next === 39) && isStringPrefix(word)) this.scanStringAt(end, word);
    else this.push(KEYWORDS.get(word) ?? "name", word, end);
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
      : `invalid character '${character}' (${number})`;
    this.push("error", message, this.position + character.length);
  }

  private scanStringAt(quoteStart: number, prefix: string): void {
    const { end } = scanString(this.text, quoteStart, prefix);
    const suspect =
      this.mode === "suspectStrings" && SWALLOWED_CODE.test(this.text.slice(quoteStart, end - 3));
    if (end >= 0 && !suspect) this.push("string", prefix, end);
    else {
      const triple = quoteAt(this.text, quoteStart).length === 3;
      this.push(
        "error",
        triple ? UNTERMINATED_TRIPLE : "unterminated string literal",
        this.lineEnd(),
      );
    }
  }

  private scanOperator(): void {
    const { text, position } = this;
    let type = OPERATORS.get(text.charAt(position));
    const next = text.charAt(position + 1);
    if (next === "=" || next === ">" || next === type) {
      const longer = OPERATORS.get(text.slice(position, position + 3));
      type = longer ?? OPERATORS.get(text.slice(position, position + 2)) ?? type;
    }
    if (!type) return this.scanInvalidCharacter();
    const token = this.push(type, "", position + type.length);
    if (type === "(" || type === "[" || type === "{") {
      if (this.brackets.push(token) > MAX_BRACKETS)
        this.abandonBrackets("too many nested parentheses");
    } else if (type === ")" || type === "]" || type === "}") this.closeBracket(token);
  }

  private closeBracket(token: Token): void {
    const opener = this.brackets.pop()?.type;
    if (opener && CLOSERS[opener] === token.type) return;
    token.text = opener
      ? `closing parenthesis '${token.type}' does not match opening parenthesis '${opener}'`
      : `unmatched '${token.type}'`;
    token.type = "error";
  }
}

export function tokenize(text: string): Token[] {
  const range = { start: text.startsWith("\uFEFF") ? 1 : 0, end: text.length };
  const tokens = new Tokenizer(text, range, "file").run();
  // One half-typed docstring turns every later one inside out, so look for the one at fault.
  const unbalanced = tokens.some(
    ({ type, text }) => type === "error" && text === UNTERMINATED_TRIPLE,
  );
  return unbalanced ? new Tokenizer(text, range, "suspectStrings").run() : tokens;
}

/** The tokens of an expression inside an f-string. */
export function tokenizeField(text: string, range: Range): Token[] {
  return new Tokenizer(text, range, "field").run();
}
