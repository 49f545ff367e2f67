import { HEADER, KEYWORDS, NAME, SOFT_KEYWORDS, STATEMENT_KEYWORDS } from "./shapes";

const STRING = String.raw`[rRbBuUfFt]{0,2}(?:"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\.|[^"\\]){0,2000}"|(?<![a-z]{2})'(?:\\.|[^'\\]){0,2000}')`;
/** A comment has lost its end, so it is taken to stop where code plainly starts. */
const CODE_AHEAD = String.raw`(?= {3}| ${HEADER}| @\w| (?:self\.|super\(|print\(|\w+\.__init__\()| \w+ = | (?:pass|return|raise)\b|$)`;
const COMMENT = String.raw`#.*?${CODE_AHEAD}`;
const TOKEN = new RegExp(String.raw`${STRING}|${COMMENT}|${NAME}|\d[\w.]*|\.\.\.|:=|\S`, "gu");
const WORD = new RegExp(`^${NAME}$`, "u");
const COMPOUND = /^(?:class|def|async|if|elif|else|for|while|try|except|finally|with|match|case)$/;
const COMPLETE = /^(?:pass|break|continue)$/;
const LOOKAHEAD = 60;

interface Token {
  text: string;
  start: number;
}

/** Where each statement starts, in code whose line breaks have become spaces. */
export function statementStarts(text: string): number[] {
  const tokens = outsideBrackets(text);
  const starts: number[] = [];
  let first = "";
  let length = 0;
  let isEnded = true;
  let inProse = false;
  let inLambda = false;
  for (const [at, token] of tokens.entries()) {
    const isStart = inProse
      ? startsCode(tokens, at)
      : isEnded || startsStatement(tokens, at, first, length);
    if (isStart) {
      starts.push(token.start);
      first = token.text;
      length = 0;
      inProse = startsProse(tokens, at);
    }
    length++;
    const endsHeader = token.text === ":" && !inLambda && opensBlock(first, length);
    isEnded = !inProse && (endsHeader || token.text.startsWith("#"));
    inLambda = token.text === "lambda" || (inLambda && token.text !== ":");
  }
  return starts;
}

/** Of what is in brackets, only the outermost pair is kept. */
function outsideBrackets(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "class" || token === "def") depth = 0;
    if (")]}".includes(token)) depth = Math.max(depth - 1, 0);
    if (depth === 0) tokens.push({ text: token, start: index });
    if ("([{".includes(token)) depth++;
  }
  return tokens;
}

/** `match: str` and `case: int` are annotations. */
function opensBlock(first: string, length: number): boolean {
  return COMPOUND.test(first) && (KEYWORDS.has(first) || length > 2);
}

function isName(text = ""): boolean {
  return WORD.test(text) && !KEYWORDS.has(text);
}

function startsProse(tokens: readonly Token[], at: number): boolean {
  const [first = "", second = ""] = tokens.slice(at, at + 2).map(({ text }) => text);
  return (
    /^\p{Lu}/u.test(first) && isName(first) && WORD.test(second) && !startsCode(tokens, at + 1)
  );
}

function startsCode(tokens: readonly Token[], at: number): boolean {
  const [first, name, mark = ""] = tokens.slice(at, at + 3).map(({ text }) => text);
  if (first === "from") return mark === "import";
  return (first === "class" || first === "def") && isName(name) && /^[(:]$/.test(mark);
}

function startsStatement(
  tokens: readonly Token[],
  at: number,
  first: string,
  length: number,
): boolean {
  const { text = "", start = 0 } = tokens[at] ?? {};
  const previous = tokens[at - 1]?.text ?? "";
  const next = tokens[at + 1];
  if (text.startsWith("#") || COMPLETE.test(previous)) return true;
  if (previous === "async" || previous === ".") return false;
  if (text === "import") return first !== "from" || previous === "*" || hasImported(tokens, at);
  if (text === "from") return startsImport(tokens, at);
  if (text === "else") return next?.text === ":";
  if (text === "if") return !isConditionalExpression(tokens, at);
  if (STATEMENT_KEYWORDS.has(text)) return true;

  const isStarImport = previous === "*" && first === "from";
  const endsValue = isName(previous) || /^\d|^\.\.\.$|["')\]}]$/.test(previous) || isStarImport;
  if (text === "@") return (endsValue || previous === "return") && next?.start === start + 1;
  if (!endsValue || (length === 1 && SOFT_KEYWORDS.has(previous))) return false;
  return isName(text) || /^(?:yield|await|\.\.\.)$|.["']$/.test(text);
}

function textsFrom(tokens: readonly Token[], start: number, end: number): string[] {
  return tokens.slice(Math.max(start, 0), end).map(({ text }) => text);
}

function hasImported(tokens: readonly Token[], at: number): boolean {
  const before = textsFrom(tokens, at - LOOKAHEAD, at);
  return before.lastIndexOf("import") > before.lastIndexOf("from");
}

/** Not the `from` of `raise` or of `yield`. */
function startsImport(tokens: readonly Token[], at: number): boolean {
  return textsFrom(tokens, at + 1, at + LOOKAHEAD).find((one) => KEYWORDS.has(one)) === "import";
}

function isConditionalExpression(tokens: readonly Token[], at: number): boolean {
  const ahead = textsFrom(tokens, at + 1, at + LOOKAHEAD);
  return ahead.find((text) => text === ":" || text === "else") === "else";
}
