import { indentOf, outdent, withPrefix, type Line } from "../lines";
import { someOutsideStrings } from "../scan";
import { isPlainlyCode } from "../shapes";

export interface Section {
  lines: Line[];
  /** What its fence calls it, perhaps nothing. Null for the text between fences. */
  language: string | null;
}

const FENCE = /^\s*(?:(?:[-*]|\d+\.) +)?(`{3,}|~{3,}(?=$|[ a-z{]))/;

/** Null unless the text has fenced code. */
export function sectionsOf(lines: readonly Line[]): Section[] | null {
  // A row of tildes may also underline a heading.
  const isFence = (text: string): boolean => FENCE.test(text) && !/^~{5,}$/.test(text);
  if (!someOutsideStrings(lines, isFence)) return null;
  let section: Section = { lines: [], language: null };
  const sections = [section];
  let fence = "";
  let margin = 0;
  const start = (language: string | null): void => {
    section = { lines: [], language };
    sections.push(section);
  };
  const addCode = (line: Line): void => {
    const text = line.text.trimEnd();
    // A fence that is indented much further belongs to a docstring.
    const closes = text.endsWith(fence) && (indentOf(line) < margin + 4 || !FENCE.test(text));
    const code = closes ? { ...line, text: text.slice(0, text.indexOf(fence)) } : line;
    section.lines.push(...outdent([code], margin));
    if (!closes) return;
    fence = "";
    start(null);
  };
  for (const line of lines) {
    const [opening = "", marks = ""] = FENCE.exec(line.text) ?? [];
    if (fence) addCode(line);
    else if (isFence(line.text)) {
      fence = marks;
      margin = opening.length - marks.length;
      const rest = withPrefix(line, opening.length);
      // In a chat, the code may start right after the fence.
      if (isPlainlyCode(rest.text)) {
        start("");
        addCode(rest);
      } else if (rest.text.includes(fence)) fence = "";
      else start(/[\w+#-]+/.exec(rest.text.replace(/\{code-\w+\}/, ""))?.[0].toLowerCase() ?? "");
    } else section.lines.push(line);
  }
  return sections;
}

export function namesPython(language: string): boolean {
  return /^(?:i?python|py(?:con|thon|3|2|i)?$|python-repl|doctest)/.test(language);
}

/** Fences of these names may hold anything, a Python session too. */
export function namesNoLanguage(language: string): boolean {
  return /^(?:|text|txt|plain(?:text)?|none|code|console|shell|bash|sh|diff|patch)$/.test(language);
}
