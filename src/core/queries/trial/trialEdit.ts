import type { ClassSource } from "../../model/classes";
import type { TextEdit } from "../../model/diagnostics";
import { parse } from "../../syntax/parse";
import { spanOf } from "../../syntax/walk";
import { withBases } from "./baseEdits";
import { importOf, namesBound, withImports } from "./imports";
import { methodNames, withMethodRenamed, withoutMethod } from "./methodEdits";
import { findClass } from "./statement";
import { addedBases, changesBases, type Trial } from "./trial";

/** The text with one kind of line ending, and the offset of the class's name in it. */
function locate(file: string, { nameSpan }: ClassSource): [text: string, nameStart: number] {
  const text = file.replace(/\r\n?/g, "\n");
  const lines = text.split("\n", nameSpan.line - 1);
  return [text, lines.reduce((sum, { length }) => sum + length + 1, nameSpan.column - 1)];
}

/** The names that the module has bound above a class, and the class's own methods as written. */
export function surroundingsOf(
  file: string,
  source: ClassSource,
): { bound: Set<string>; methods: string[] } {
  const [text, nameStart] = locate(file, source);
  const { body } = parse(text);
  const node = findClass(body, nameStart);
  return { bound: namesBound(body, nameStart), methods: node ? methodNames(node) : [] };
}

function editBetween(file: string, before: string, after: string): TextEdit {
  let start = 0;
  while (start < before.length && before[start] === after[start]) start++;
  let kept = 0;
  const most = Math.min(before.length, after.length) - start;
  while (kept < most && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  const span = spanOf(parse(before), { start, end: before.length - kept });
  return { file, ...span, text: after.slice(start, after.length - kept) };
}

/** The one edit that makes a trial real, or null if it changes nothing. Throws a `TrialError`. */
export function trialEdit(file: string, source: ClassSource, trial: Trial): TextEdit | null {
  const [original, nameStart] = locate(file, source);
  let text = changesBases(trial) ? withBases(original, nameStart, trial) : original;
  for (const { name, newName } of trial.methods) {
    if (newName === undefined) text = withoutMethod(text, nameStart, name);
  }
  for (const { name, newName } of trial.methods) {
    if (newName !== undefined) text = withMethodRenamed(text, nameStart, name, newName);
  }
  const added = addedBases(trial);
  const imports = trial.imports.filter(({ base }) => added.includes(base));
  text = withImports(text, nameStart, imports.map(importOf));
  return text === original ? null : editBetween(source.file, original, text);
}
