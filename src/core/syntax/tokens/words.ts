import { asciiNameEnd } from "./lexemes";
import { KEYWORDS } from "./tokens";

export interface Word {
  text: string;
  /** The keyword itself, or "name". */
  type: string;
}

/** V8 copies a slice up to this length. A longer one would keep its whole file alive. */
const LONGEST_SHARED = 12;
const SLOTS = 4096;
const recent: Word[] = Array.from({ length: SLOTS }, () => ({ text: "", type: "name" }));

/**
 * The ASCII word that starts here. Most are among the recent ones, and so cost no new string: that
 * keeps trees small, and the shared copy is hashed only once for all later lookups.
 */
export function wordAt(text: string, start: number): Word {
  const end = asciiNameEnd(text, start);
  const length = end - start;
  if (length > LONGEST_SHARED) return { text: text.slice(start, end), type: "name" };
  const ends = text.charCodeAt(start) * 961 + text.charCodeAt(end - 1) * 31;
  const hash = (ends + text.charCodeAt((start + end) >> 1) * 131 + length * 337) % SLOTS;
  const known = recent[hash];
  if (known?.text.length === length) {
    let same = 0;
    while (same < length && known.text.charCodeAt(same) === text.charCodeAt(start + same)) same++;
    if (same === length) return known;
  }
  const slice = text.slice(start, end);
  return (recent[hash] = { text: slice, type: KEYWORDS.get(slice) ?? "name" });
}
