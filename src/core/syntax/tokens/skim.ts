import { endsLikeOpening, startsStatement } from "../recovery/unclosed";
import type { Range } from "../tree";
import {
  asciiNameEnd,
  lineEnd,
  MAX_BRACKETS,
  numberEnd,
  operatorAt,
  startsAsciiName,
  startsNumber,
  widened,
} from "./lexemes";
import { isStringPrefix, stringEnd } from "./strings";

/** From the line break after a `def` line to the end of the last token under it. */
export interface SkimmedBody extends Range {
  firstLineStart: number;
  firstLineEnd: number;
  tokenCount: number;
  mayHoldClass: boolean;
}

/**
 * Finds where the block under a line of indentation `outer` ends, and makes no tokens. Returns
 * null for all that recovery could carry past that end, such as an open bracket or string.
 */
export function skimBody(text: string, start: number, outer: number): SkimmedBody | null {
  const { length } = text;
  let at = start;
  let end = start;
  let firstLineStart = start;
  let firstLineEnd = -1;
  let tokenCount = 0;
  let countAtLineStart = 0;
  let brackets = 0;
  let mayHoldClass = false;
  while (at < length) {
    let code = text.charCodeAt(at);
    if (code === 32 || code === 9 || code === 12) {
      at++;
      continue;
    }
    if (code === 10 || code === 13) {
      let indent = 0;
      while (++at < length) {
        code = text.charCodeAt(at);
        const wider = code === 32 ? indent + 1 : widened(indent, code);
        if (wider < 0) break;
        indent = wider;
      }
      if (brackets > 0) {
        if (startsStatement(text, at)) return null;
        continue;
      }
      if (tokenCount > countAtLineStart) {
        countAtLineStart = ++tokenCount;
        if (firstLineEnd < 0) firstLineEnd = end;
      }
      if (code === 92) return null;
      if (indent <= outer && code !== 10 && code !== 13 && code !== 35) break;
      if (tokenCount === 0) firstLineStart = at;
      if (code === 99 && text.startsWith("class", at)) mayHoldClass = true;
      continue;
    }
    if (code === 35) {
      at = lineEnd(text, at);
      continue;
    }
    if (code === 92) {
      const breakStart = at + 1;
      at = breakStart + (text.startsWith("\r\n", breakStart) ? 2 : 1);
      if (at >= length || lineEnd(text, breakStart) !== breakStart) return null;
      continue;
    }
    if (code === 40 || code === 91 || code === 123) {
      if (++brackets > MAX_BRACKETS) return null;
      at++;
    } else if (code === 41 || code === 93 || code === 125) {
      if (--brackets < 0) return null;
      at++;
    } else {
      at = tokenEnd(text, at, code);
      if (at < 0) return null;
    }
    end = at;
    tokenCount++;
  }
  if (brackets > 0 || tokenCount === 0 || text[end - 1] === ":") return null;
  if (tokenCount > countAtLineStart) tokenCount++;
  if (firstLineEnd < 0) firstLineEnd = end;
  return { start, end, firstLineStart, firstLineEnd, tokenCount, mayHoldClass };
}

/** -1 for a token that is better left to the tokenizer. */
function tokenEnd(text: string, start: number, code: number): number {
  if (startsAsciiName(code)) {
    const end = asciiNameEnd(text, start);
    if (end - start > 2) return end;
    const next = text.charCodeAt(end);
    const word = next === 34 || next === 39 ? text.slice(start, end) : "";
    return word && isStringPrefix(word) ? trustedStringEnd(text, start, word) : end;
  }
  if (code === 34 || code === 39) return trustedStringEnd(text, start, "");
  if (startsNumber(text, start)) return numberEnd(text, start);
  const operator = operatorAt(text, start);
  return operator ? start + operator.length : -1;
}

function trustedStringEnd(text: string, start: number, prefix: string): number {
  const end = stringEnd(text, start + prefix.length, prefix);
  return end < 0 || endsLikeOpening(text, start, end) ? -1 : end;
}
