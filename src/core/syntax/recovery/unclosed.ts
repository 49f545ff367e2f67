import type { Token } from "../tokens/tokens";

/** A line break inside brackets, from which scanning can start again if they never close. */
export interface LineBreak {
  position: number;
  tokenCount: number;
  /** The innermost open bracket. */
  bracket: Token;
  /** Where the next line's text starts, and its indentation. */
  nextStart: number;
  nextIndent: number;
}

/** Words that no expression holds: at the start of a line they show that a bracket was left open. */
const STATEMENT_START =
  /(?:class|def|async[ \t]+def|import|return|pass|while|try|with|raise|del|assert|global|nonlocal|break|continue|elif|except|finally)(?!\p{XID_Continue})/uy;
/** Under `class A(`, a docstring or an assignment with no comma is the body and not a base. */
const BODY_LINE = /"""|'''|[\w.]+(?: = |: ).*[^,\s]$/my;
/** A line that is far likelier to be code than the prose of a docstring. */
const CODE_LINE =
  /^([ \t]*)(?:class \w+ ?[:([]|(?:async )?def \w+ ?[([]|@\w|[\w.]+(?:: .+)? = |(?:from [\w.]+ )?import \w|(?:if|elif|else|for|while|try|except|with)\b.*:$)/gm;
const BEFORE_OPENING_QUOTE = /(?::(?:[ \t]*#.*)?\s*\n\s*|[=(,] ?|\(\s+)[rbfu]{0,2}$/i;

function matchesAt(pattern: RegExp, text: string, position: number): boolean {
  pattern.lastIndex = position;
  return pattern.test(text);
}

export function startsStatement(text: string, position: number): boolean {
  return matchesAt(STATEMENT_START, text, position);
}

/** The break at which a line with an unclosed bracket was most likely meant to end. */
export function likeliestBreak(
  text: string,
  tokens: readonly Token[],
  first: Token,
  breaks: readonly LineBreak[],
): LineBreak | undefined {
  const isDefinition = first.type === "class" || first.type === "def";
  return breaks.find(({ tokenCount, bracket, nextStart, nextIndent }) => {
    if (")]}#".includes(text.charAt(nextStart))) return false;
    if (nextIndent <= first.indent || startsStatement(text, nextStart)) return true;
    if (bracket.type === "(" && tokens[tokenCount - 1]?.type === ":") return true;
    return isDefinition && matchesAt(BODY_LINE, text, nextStart);
  });
}

/** Where a triple-quoted string with no closing quotes ends: before the code seems to resume. */
export function likeliestStringEnd(text: string, lineEnd: number, indent: number): number {
  CODE_LINE.lastIndex = lineEnd;
  for (let line = CODE_LINE.exec(text); line; line = CODE_LINE.exec(text)) {
    if ((line[1] ?? "").length <= indent) return line.index - 1;
  }
  return text.length;
}

/** Whether a string's closing triple quotes look like the opening ones of another string. */
export function endsLikeOpening(text: string, start: number, end: number): boolean {
  if (end - start < 7 || text.charCodeAt(end - 2) !== text.charCodeAt(end - 1)) return false;
  if (!text.startsWith('"""', end - 3) && !text.startsWith("'''", end - 3)) return false;
  const tail = text.slice(Math.max(start, end - 200), end - 3);
  return /\w/.test(text.charAt(end)) || BEFORE_OPENING_QUOTE.test(tail);
}
