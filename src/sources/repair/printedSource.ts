import { firstFrom, indentOf, isBlank, textOf, type Line } from "./lines";
import { scan } from "./scan";
import { isHeader } from "./shapes";

const PRINTS_SOURCE =
  /^(?:print\(.*\bgetsource(?:lines)?\(|%(?:psource|pinfo2) |\?\?\w|[\w.]+\?\?)/;

/** How many of the lines belong to the definition that they start with, its decorators included. */
export function definitionLength(lines: readonly Line[]): number {
  const start = firstFrom(lines, 0, (line) => !isBlank(line) && !/^\s*@/.test(line.text));
  const header = lines[start];
  if (!header || !isHeader(header.text)) return 0;
  const end = scan(lines).findIndex(
    ({ line, continues }, at) =>
      at > start && !continues && !isBlank(line) && indentOf(line) <= indentOf(header),
  );
  return end < 0 ? lines.length : end;
}

/** A notebook's page puts nothing between a cell and what it printed, but the name tells. */
export function withoutPrintedSource(cell: readonly Line[]): Line[] {
  const kept: Line[] = [];
  const asked: string[] = [];
  let end = 0;
  for (const [at, line] of cell.entries()) {
    if (at >= end && asked.length > 0 && !isBlank(line)) {
      const definition = cell.slice(at, at + definitionLength(cell.slice(at)));
      const header = definition.find(({ text }) => isHeader(text))?.text ?? "";
      const name = /(?:class|def) +(\w+)/.exec(header)?.[1] ?? "";
      if (asked.includes(name)) end = at + definition.length;
      else if (definition.length > 0) asked.length = 0;
    }
    if (at < end) continue;
    kept.push(line);
    if (PRINTS_SOURCE.test(line.text)) asked.push(...(line.text.match(/\w+/g) ?? []));
  }
  return kept;
}

/** In an article, the listing after a call of `getsource` may be its output: code that came before. */
export function withoutEchoes(listings: readonly (readonly Line[])[]): Line[][] {
  const wordsOf = (lines: readonly Line[]): string => textOf(lines).replace(/\s+/g, " ").trim();
  const earlier: Line[] = [];
  return listings.map((listing) => {
    const hasAsked = PRINTS_SOURCE.test(earlier.at(-1)?.text.trim() ?? "");
    const definition = hasAsked ? listing.slice(0, definitionLength(listing)) : [];
    const isEcho = definition.length > 0 && wordsOf(earlier).includes(wordsOf(definition));
    for (const line of listing) if (!isBlank(line)) earlier.push(line);
    return listing.slice(isEcho ? definition.length : 0);
  });
}
