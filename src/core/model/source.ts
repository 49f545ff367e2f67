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

/** A folder such as `site-packages`, read on demand. A folder's path is empty or ends in `/`. */
export interface SearchFolder {
  /** The names in a folder, those of folders ending in `/`. Empty if there is no such folder. */
  list(folder: string): ReadonlySet<string>;
  /** Null if the file cannot be read. */
  read(path: string): string | null;
}

export function isStub(path: string): boolean {
  return path.endsWith(".pyi");
}

/** An extension module, or bytecode. */
export function isCompiled(path: string): boolean {
  return /\.(so|pyd|pyc|pyx)$/.test(path);
}

/** Counted from 1, with both ends included. */
export interface Lines {
  first: number;
  last: number;
}
