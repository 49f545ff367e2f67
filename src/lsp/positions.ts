import type { Position, Range } from "vscode-languageserver";
import type { Span } from "../core/model/source";

// Both sides count in UTF-16 units: the engine from 1, and the protocol from 0.

export function rangeOf({ line, column, endLine, endColumn }: Span): Range {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn - 1 },
  };
}

export function pointOf({ line, character }: Position): { line: number; column: number } {
  return { line: line + 1, column: character + 1 };
}

export function lineOf(text: string, line: number): string {
  return text.split(/\r\n?|\n/, line)[line - 1] ?? "";
}
