import { notPython } from "../languages";
import { isBlank, LINE_BREAK, type Line } from "../lines";

export type Notebook = { cells: Line[][] } | { reason: string };

/** After any other `%%name`, the cell is not Python. */
const PYTHON_CELL_MAGIC = /^%%(?:time|timeit|capture|prun|debug|python3?|(?:write)?file .*\.py)\b/;

/** The code cells, with the lines on which the JSON has them. Null if the text is no notebook. */
export function readNotebook(text: string): Notebook | null {
  if (!/^\s*\{\s*"/.test(text) || !/"(?:cells|worksheets)"\s*:\s*\[/.test(text)) return null;
  let root: unknown;
  try {
    root = JSON.parse(withPlaces(text));
  } catch {
    const isNotebook = /"cell_type"\s*:/.test(text);
    return isNotebook ? { reason: "it is a notebook whose JSON is damaged or cut short" } : null;
  }
  const sheets = [root, ...listOf(fieldOf(root, "worksheets"))];
  const cells = sheets.flatMap((sheet) => listOf(fieldOf(sheet, "cells")));
  const isNotebook = fieldOf(root, "nbformat") || cells.some((cell) => fieldOf(cell, "cell_type"));
  if (!isNotebook) return null;
  const language =
    placed(fieldOf(root, "metadata", "kernelspec", "language"))?.text ??
    placed(fieldOf(root, "metadata", "language_info", "name"))?.text;
  if (language && !/python|sage/i.test(language)) return notPython(`a notebook in ${language}`);
  return {
    cells: cells
      .filter((cell) => placed(fieldOf(cell, "cell_type"))?.text === "code")
      .map((cell) => linesOfSource(fieldOf(cell, "source") ?? fieldOf(cell, "input")))
      .filter(isPython),
  };
}

export function isPython(cell: readonly Line[]): boolean {
  const first = cell.find((line) => !isBlank(line))?.text;
  return first !== undefined && (!first.startsWith("%%") || PYTHON_CELL_MAGIC.test(first));
}

/** `JSON.parse` keeps no positions, so each string value gets its own written in front of it. */
function withPlaces(json: string): string {
  const colon = /\s*:/y;
  let result = "";
  let copied = 0;
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < json.length; at++) {
    if (json[at] === "\n" || (json[at] === "\r" && json[at + 1] !== "\n")) {
      line++;
      lineStart = at + 1;
    } else if (json[at] === '"') {
      const start = ++at;
      while (at < json.length && json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
      colon.lastIndex = at + 1;
      if (colon.test(json)) continue;
      result += `${json.slice(copied, start)}${line},${start - lineStart},`;
      copied = start;
    }
  }
  return result + json.slice(copied);
}

function placed(value: unknown): Line | null {
  const match = typeof value === "string" ? /^(\d+),(\d+),([^]*)/.exec(value) : null;
  return match && { line: Number(match[1]), shift: Number(match[2]), text: match[3] ?? "" };
}

/** A source is one string or a list of them, which need not be a line each. */
function linesOfSource(source: unknown): Line[] {
  const lines: Line[] = [];
  for (const piece of [source].flat().flatMap((one) => placed(one) ?? [])) {
    const unfinished = lines.pop();
    for (const [index, text] of piece.text.split(LINE_BREAK).entries()) {
      const goesOn = index === 0 && unfinished?.text;
      lines.push(goesOn ? { ...unfinished, text: unfinished.text + text } : { ...piece, text });
    }
  }
  return lines;
}

function fieldOf(value: unknown, ...keys: string[]): unknown {
  return keys.reduce<unknown>(
    (holder, key) => (typeof holder === "object" && holder ? Reflect.get(holder, key) : undefined),
    value,
  );
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
