import type { TextEdit } from "./diagnostics";

/** Applies edits that do not overlap, each placed in the original text, in its own line endings. */
export function applyEdits(original: string, edits: readonly TextEdit[]): string {
  const newline = /\r\n|\r|\n/.exec(original)?.[0] ?? "\n";
  const lines = original.split(/\r\n|\r|\n/);
  // An edit may start on the line after a last line that has no ending.
  if (edits.some(({ line }) => line > lines.length)) lines.push("");
  const text = lines.join("\n");
  const offsetOf = (line: number, column: number): number =>
    lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);

  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.line - b.line || a.column - b.column)) {
    result += text.slice(done, offsetOf(edit.line, edit.column)) + edit.text;
    done = offsetOf(edit.endLine, edit.endColumn);
  }
  return (result + text.slice(done)).replaceAll("\n", newline);
}
