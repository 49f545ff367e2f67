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
