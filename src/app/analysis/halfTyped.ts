import type { Analysis } from "../../core/model/analysis";
import type { ClassMap } from "../../core/model/classes";
import type { Lines, SourceFile } from "../../core/model/source";
import type { Point } from "../../core/queries/find/focus";
import { renamesBetween } from "./renames";

/** A key adds one character, or two where the editor closes a bracket. */
const MOST_TYPED = 2;
const CLASS_LINE = /^\s*class\b/;
const WHOLE_HEADER = /^\s*class\s+[^\s([:]+\s*(?:[([].*[)\]]\s*)?:/;
const NEXT_DEFINITION = /^\s*(?:class|def|async)\b/;

function linesOf(files: readonly SourceFile[], path: string): string[] {
  return files.find((file) => file.path === path)?.text.split("\n") ?? [];
}

/** The edited path, if the edit looks like a key: it adds little, and no line comes or goes. */
export function typedFile(
  now: readonly SourceFile[],
  before: readonly SourceFile[],
): string | null {
  const [edited, ...others] = now.filter((file, index) => file !== before[index]);
  if (!edited || others.length > 0 || now.length !== before.length) return null;
  const earlier = linesOf(before, edited.path);
  const growth = edited.text.length - earlier.join("\n").length;
  const isKey = growth <= MOST_TYPED && edited.text.split("\n").length === earlier.length;
  return isKey ? edited.path : null;
}

/** From the first to the last line of a file that is not as it was. */
export function typedLines(
  now: readonly SourceFile[],
  before: readonly SourceFile[],
  path: string,
): Lines {
  const [lines, earlier] = [linesOf(now, path), linesOf(before, path)];
  const added = lines.length - earlier.length;
  const first = lines.findIndex((text, index) => text !== earlier[index]) + 1;
  const last = lines.findLastIndex((text, index) => text !== earlier[index - added]) + 1;
  return { first, last: Math.max(first, last) };
}

export function isInUnfinishedHeader(files: readonly SourceFile[], cursor: Point): boolean {
  const [line = "", ...later] = linesOf(files, cursor.file).slice(cursor.line - 1);
  if (!CLASS_LINE.test(line)) return false;
  // A bracket that is left open may be closed on a later line.
  const end = line.trimEnd().endsWith(")")
    ? 0
    : later.findIndex((text) => NEXT_DEFINITION.test(text));
  const rest = /[([]/.test(line) ? later.slice(0, end < 0 ? undefined : end) : [];
  return !WHOLE_HEADER.test([line, ...rest].join(" ").replaceAll("\r", ""));
}

/** A name that leads nowhere is, in the midst of typing, most likely not finished. */
export function addsUnknownClass(shown: ClassMap, next: ClassMap): boolean {
  return [...next.values()].some(({ id, origin }) => origin === "unknown" && !shown.has(id));
}

/** What is shown, with the names that the classes have in `next`. Their ids stay. */
export function withNewNames(shown: Analysis, next: ClassMap): Analysis {
  const renames = renamesBetween(shown.classes, next);
  const classes = new Map(shown.classes);
  for (const [id, newId] of renames) {
    const [info, renamed] = [classes.get(id), next.get(newId)];
    if (!info || !renamed) continue;
    const { name, label, qualname } = renamed;
    classes.set(id, { ...info, name, label, qualname });
  }
  return renames.size > 0 ? { ...shown, classes } : shown;
}
