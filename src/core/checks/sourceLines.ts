import type { TextEdit } from "../model/diagnostics";
import type { ParsedFile } from "../syntax/tree";

export type Sources = Pick<ReadonlyMap<string, ParsedFile>, "get">;

/** The text of whole lines, with their line ends. */
export function linesOf(sources: Sources, file: string, first: number, last = first): string {
  const source = sources.get(file);
  const start = source?.lineStarts[first - 1];
  return source && start !== undefined ? source.text.slice(start, source.lineStarts[last]) : "";
}

export function lineEndOf(line: string): string {
  return line.endsWith("\r\n") ? "\r\n" : "\n";
}

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

/** Adds a line above `line`, with the same indentation and the same line end. */
export function insertAbove(sources: Sources, file: string, line: number, text: string): TextEdit {
  const model = linesOf(sources, file, line);
  const end = lineEndOf(model);
  return { file, line, column: 1, endLine: line, endColumn: 1, text: indentOf(model) + text + end };
}
