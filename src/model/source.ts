export type PythonVersion = 2 | 3;

export interface SourceFile {
  /** Relative, with forward slashes. */
  path: string;
  text: string;
}

/** Lines and columns count from 1, in UTF-16 units, and the end is exclusive. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Place extends Span {
  file: string;
}

export function spanContains(span: Span, line: number, column: number): boolean {
  const afterStart = line > span.line || (line === span.line && column >= span.column);
  const beforeEnd = line < span.endLine || (line === span.endLine && column <= span.endColumn);
  return afterStart && beforeEnd;
}
