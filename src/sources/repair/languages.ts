import type { Line } from "./lines";
import { scan } from "./scan";
import { isHeader } from "./shapes";

const LONGEST_LOOKED_AT = 200;

/** Lines that are typical of a language. Where two have as many, the earlier wins. */
const SIGNS: [language: string, sign: RegExp][] = [
  ["PHP", /^<\?php|\$this->|^(?:public|private|protected) function /],
  [
    "C++",
    /^#include ?[<"]|^(?:class|struct) \w+ ?: ?(?:public|private|virtual) |\bstd::|^public:$/,
  ],
  ["C#", /^using System|\bConsole\.Write|\{ get;|^(?:public|internal) (?:\w+ )?class \w+ ?: /],
  [
    "Java",
    /^import java|^package [\w.]+;|\bSystem\.out\.|^@Override|^(?:public|private|protected) (?:\w+ ){0,2}(?:class|void|int|String|interface) |^(?:void|int) \w+\(.*\{/,
  ],
  ["Kotlin", /^(?:open|data|sealed) class |^(?:\w+ )?fun \w+\(/],
  ["Scala", /^(?:case class|trait|object) \w+.*[{)]$|^(?:override )?def .*\w = [{\w"]/],
  ["Go", /^package \w+$|^type \w+ (?:struct|interface) ?\{|^func \(|\bfmt\.Print/],
  ["Swift", /^import (?:Foundation|UIKit|SwiftUI)|^(?:override )?func \w+\(.*\{/],
  ["Rust", /^(?:pub )?(?:fn \w+[(<]|impl\b.*\{|struct \w+ \{$)|\bprintln!/],
  ["Ruby", /^class \w+ < [A-Z]|^end$|^attr_(?:reader|accessor) |^puts ["']/],
  ["TypeScript", /^(?:export )?interface \w+.*\{|: (?:string|number|void|boolean) ?[;{,)]/],
  [
    "JavaScript",
    /^(?:export (?:default )?)?(?:class \w+ extends [\w.]+ ?(?:\{|$)|function\*? ?\w*\()|^constructor\(|^(?:const|let|var) \w+ ?=|\bconsole\.log\(|^import .* from ["']/,
  ],
  ["SQL", /^(?:SELECT .+|CREATE TABLE |INSERT INTO )/],
  ["HTML", /^<(?:!doctype html|html|head|body|div)\b/i],
  ["XML", /^<\?xml /],
  ["a shell script", /^#! ?\/.*\b(?:ba|z)?sh\b|^(?:fi|esac)$/],
];
const BRACED_CLASS = /^(?:\w+ ){0,2}(?:class|struct|interface) \w[^=#]*\{(?:.*\};?)?$/;

/** The language of code that has no definition in Python, and signs of another. */
export function otherLanguage(lines: readonly Line[]): string | null {
  const texts: string[] = [];
  for (const { line, code, inString } of scan(lines)) {
    if (inString) continue;
    const text = line.text.trim().slice(0, LONGEST_LOOKED_AT);
    const isPython = isHeader(code) && /:$|: *(?:pass|\.\.\.)$/.test(code.trimEnd());
    if (isPython) return null;
    texts.push(text);
  }
  const counts = SIGNS.map(([, sign]) => texts.filter((text) => sign.test(text)).length);
  const most = Math.max(...counts);
  if (most > 0) return SIGNS[counts.indexOf(most)]?.[0] ?? null;
  const isBraced = (text: string, at: number): boolean =>
    BRACED_CLASS.test(texts[at + 1] === "{" ? `${text} {` : text);
  return texts.some(isBraced) ? "another language" : null;
}

export function notPython(language: string): { reason: string } {
  return { reason: `it looks like ${language}, not Python` };
}
