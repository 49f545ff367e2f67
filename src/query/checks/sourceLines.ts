import type { ParsedFile } from "../../model/syntax";

export type Sources = ReadonlyMap<string, Pick<ParsedFile, "text" | "lineStarts">>;

/** The text of whole lines, with their line ends. */
export function linesOf(sources: Sources, file: string, first: number, last = first): string {
  const source = sources.get(file);
  const start = source?.lineStarts[first - 1];
  return source && start !== undefined ? source.text.slice(start, source.lineStarts[last]) : "";
}

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}
