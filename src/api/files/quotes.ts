import type { Diagnostic, Quote } from "../../core/model/diagnostics";

const DEFINITION = /^\s*(?:class|(?:async\s+)?def)\s+([\p{XID_Continue}]+)/u;

/** Adds each diagnostic's source. They are still in the engine's paths and lines. */
export function withQuotes(
  diagnostics: readonly Diagnostic[],
  textOf: (file: string) => string | null,
): Diagnostic[] {
  const files = new Set(diagnostics.map(({ file }) => file));
  const lines = new Map([...files].map((file) => [file, textOf(file)?.split(/\r\n?|\n/) ?? []]));
  return diagnostics.map((one) => ({ ...one, quote: quoteOf(one, lines.get(one.file) ?? []) }));
}

function quoteOf(diagnostic: Diagnostic, lines: readonly string[]): Quote | undefined {
  const { line, column, endLine, endColumn } = diagnostic;
  const text = lines[line - 1];
  if (text === undefined) return undefined;
  return {
    text,
    start: column - 1,
    end: endLine === line ? endColumn - 1 : text.length,
    scope: scopeOf(lines, line),
    fixed: fixedLines(diagnostic, lines),
  };
}

/** Read from the indentation, so that it also works in a file with syntax errors. */
function scopeOf(lines: readonly string[], line: number): string {
  const names: string[] = [];
  let depth = Infinity;
  for (let index = line - 1; index >= 0 && depth > 0; index--) {
    const text = lines[index] ?? "";
    const indent = text.search(/\S/);
    if (indent < 0 || indent >= depth || /^\s*[#)\]]/.test(text)) continue;
    depth = indent;
    const name = DEFINITION.exec(text)?.[1];
    if (name) names.unshift(name);
  }
  return names.join(".");
}

/** For each fix, the lines that it leaves where it edits. None if it edits another file. */
function fixedLines({ file, fixes = [] }: Diagnostic, lines: readonly string[]): string[][] {
  return fixes.map(({ edits }) => {
    if (edits.some((edit) => edit.file !== file)) return [];
    const edited = [...lines];
    const touched = new Set<number>();
    const lastFirst = edits.toSorted((a, b) => b.line - a.line || b.column - a.column);
    for (const { line, column, endLine, endColumn, text } of lastFirst) {
      const before = (edited[line - 1] ?? "").slice(0, column - 1);
      const after = (edited[endLine - 1] ?? "").slice(endColumn - 1);
      const isWholeLines = before === "" && endColumn === 1 && /(^|\n)$/.test(text);
      edited.fill("", line, endLine);
      edited[line - 1] = before + text + (isWholeLines ? "" : after);
      touched.add(line - 1);
    }
    return [...touched]
      .reverse()
      .flatMap((index) => edited[index]?.split(/\r?\n/) ?? [])
      .filter((text) => text.trim() !== "");
  });
}
