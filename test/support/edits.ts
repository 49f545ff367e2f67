import type { TextEdit } from "../../src/core/model/diagnostics";

export function edited(source: string, edits: readonly TextEdit[]): string {
  const lines = source.split(/(?<=\n)/);
  const offset = (line: number, column: number): number =>
    lines.slice(0, line - 1).join("").length + column - 1;
  return edits.reduceRight(
    (text, edit) =>
      text.slice(0, offset(edit.line, edit.column)) +
      edit.text +
      text.slice(offset(edit.endLine, edit.endColumn)),
    source,
  );
}
