import { OPERATORS } from "./tokens";

/** CPython's own limit. */
export const MAX_BRACKETS = 200;

const NUMBER =
  /0[xX][\da-fA-F_]*[lL]?|0[oObB][\d_]*[lL]?|[\d_]*\.?[\d_]*(?:[eE][+-]?[\d_]+)?[jJlL]?/y;
const REST_OF_LINE = /[^\r\n]*/y;
const ONE_CHARACTER_OPERATORS = Array.from({ length: 128 }, (_, code) =>
  OPERATORS.get(String.fromCharCode(code)),
);

function endOf(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

export function startsAsciiName(code: number): boolean {
  return (code >= 97 && code <= 122) || code === 95 || (code >= 65 && code <= 90);
}

export function asciiNameEnd(text: string, position: number): number {
  let end = position;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= 97 && code <= 122) continue;
    if (code !== 95 && (code < 65 || code > 90) && (code < 48 || code > 57)) break;
  }
  return end;
}

export function startsNumber(text: string, position: number): boolean {
  const first = text.charCodeAt(position);
  const code = first === 46 ? text.charCodeAt(position + 1) : first;
  return code >= 48 && code <= 57;
}

export function numberEnd(text: string, position: number): number {
  return endOf(NUMBER, text, position);
}

export function lineEnd(text: string, position: number): number {
  return endOf(REST_OF_LINE, text, position);
}

/** The longest operator that starts here. */
export function operatorAt(text: string, position: number): string | undefined {
  const code = text.charCodeAt(position);
  const single = ONE_CHARACTER_OPERATORS[code];
  const next = text.charCodeAt(position + 1);
  if (next !== 61 && next !== 62 && next !== code) return single;
  return (
    OPERATORS.get(text.slice(position, position + 3)) ??
    OPERATORS.get(text.slice(position, position + 2)) ??
    single
  );
}

/** The width of an indentation after one more character; -1 if that is no white space. */
export function widened(width: number, code: number): number {
  if (code === 32) return width + 1;
  if (code === 9) return width + 8 - (width % 8);
  return code === 12 ? 0 : -1;
}
