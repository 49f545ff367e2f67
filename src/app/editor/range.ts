import type { Span } from "../../core/model/source";
import type { IRange } from "./monaco";

export function toRange({ line, column, endLine, endColumn }: Span): IRange {
  return { startLineNumber: line, startColumn: column, endLineNumber: endLine, endColumn };
}
