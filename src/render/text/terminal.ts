import { describeDoubt, type Doubt } from "../../core/model/doubts";

const INDENT = "  ";

export function indent(lines: readonly string[], depth = 1): string[] {
  return lines.map((line) => INDENT.repeat(depth) + line);
}

/** Control characters in the analysed code would be commands to the terminal. */
export function printable(line: string): string {
  return line.replace(/\s*\n\s*/g, " ").replace(/\p{Cc}/gu, " ");
}

/** Blocks of lines, with an empty line between them. */
export function printBlocks(blocks: readonly (readonly string[])[]): string {
  return `${blocks.map((lines) => lines.map(printable).join("\n")).join("\n\n")}\n`;
}

export function columns(rows: readonly string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  }
  const pad = (cell: string, index: number): string => cell.padEnd(widths[index] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

export function doubtLines(doubts: readonly Doubt[]): string[] {
  return doubts.map((doubt) => `Not certain: ${describeDoubt(doubt)}`);
}
