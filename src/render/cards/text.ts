/** JetBrains Mono's advance, in ems. */
const ADVANCE = 0.6;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) ems += DOUBLE_WIDTH.test(character) ? 1 : ADVANCE;
  return Math.round(ems * fontSize * 10) / 10;
}

/** Shortens text with an ellipsis until it fits, and to nothing if no character would be left. */
export function truncate(text: string, width: number, fontSize: number): string {
  if (textWidth(text, fontSize) <= width) return text;
  let kept = "";
  for (const character of text) {
    if (textWidth(`${kept}${character}…`, fontSize) > width) break;
    kept += character;
  }
  return kept.trim() && `${kept}…`;
}

/** Breaks text into lines wherever it has to, and leaves nothing out. */
export function breakUp(text: string, width: number, fontSize: number): string[] {
  const lines: string[] = [];
  for (const character of text) {
    const joined = `${lines.at(-1)}${character}`;
    if (lines.length > 0 && textWidth(joined, fontSize) <= width) lines.splice(-1, 1, joined);
    else lines.push(character);
  }
  return lines;
}

/** Breaks text into lines between words. */
export function wrap(text: string, width: number, fontSize: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, fontSize) <= width) lines.splice(-1, 1, joined);
    else lines.push(...breakUp(word, width, fontSize));
  }
  return lines;
}

/** Splits a name that is longer than `most` in two, at the start of the word nearest its middle. */
export function splitName(name: string, most: number): string[] {
  if (name.length <= most) return [name];
  const starts = [...name.matchAll(/(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z][a-z]|(?<=[^_]_)[^_]/g)];
  const offMiddle = (index: number): number => Math.abs(index - name.length / 2);
  const [cut] = starts.map(({ index }) => index).toSorted((a, b) => offMiddle(a) - offMiddle(b));
  return cut === undefined ? [name] : [name.slice(0, cut), name.slice(cut)];
}
