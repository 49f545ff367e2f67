import type { LineOrigin } from "../../core/model/files";
import { expectGrowth } from "../../core/model/memory";

export interface Line extends LineOrigin {
  text: string;
  /** Known to start a top-level statement, as after `>>>`. */
  isTopLevel?: boolean;
}

export const LINE_BREAK = /\r\n?|\n/;

/** For a line, and for the copies that the steps make of it. */
const BYTES_PER_LINE = 300;

export function linesOf(text: string): Line[] {
  let count = 1;
  for (const lineBreak = new RegExp(LINE_BREAK, "g"); lineBreak.test(text);) count++;
  expectGrowth(count * BYTES_PER_LINE);
  return text.split(LINE_BREAK).map((one, index) => ({ text: one, line: index + 1, shift: 0 }));
}

export function textOf(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join("\n");
}

export function isBlank({ text }: Line): boolean {
  return text.trim() === "";
}

export function isBlankOrComment({ text }: Line): boolean {
  return /^\s*(#|$)/.test(text);
}

export function indentOf({ text }: Line): number {
  return text.length - text.trimStart().length;
}

/** The line with its first `length` characters replaced. */
export function withPrefix(line: Line, length: number, prefix = ""): Line {
  const text = prefix + line.text.slice(length);
  return { ...line, text, shift: line.shift + line.text.length - text.length };
}

/** Infinity if there is no line. */
export function leastIndent(lines: readonly Line[]): number {
  return lines.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
}

export function outdent(lines: readonly Line[], width: number): Line[] {
  return lines.map((line) => withPrefix(line, Math.min(width, indentOf(line))));
}

/** Removes the indentation that all lines share. */
export function flushLeft(lines: readonly Line[]): Line[] {
  return outdent(lines, leastIndent(lines.filter((line) => !isBlank(line))));
}

/** The runs of neighbours that have the same key. */
export function runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const runs: Item[][] = [];
  let previous: unknown;
  for (const item of items) {
    const key = keyOf(item);
    if (runs.length === 0 || key !== previous) runs.push([]);
    runs.at(-1)?.push(item);
    previous = key;
  }
  return runs;
}

/** The index of the first line from `start` on that passes the test, or else the end. */
export function firstFrom(
  lines: readonly Line[],
  start: number,
  test: (line: Line) => boolean,
): number {
  for (let at = start; ; at++) {
    const line = lines[at];
    if (!line || test(line)) return at;
  }
}
