import fc from "fast-check";
import { expect } from "vitest";
import { Project } from "../../src/core/project/project";
import { readRecording } from "./analyze";
import { caseTexts, IMPORT_CASES } from "./programs/cases";
import { generateProgram } from "./programs/generate";
import { analyzeFiles, filesOf } from "./project";

type Texts = Record<string, string>;

/** Gives whether the edited file's run was kept. */
async function expectAsFresh(project: Project, texts: Texts, path: string) {
  project.load({ files: filesOf(texts), python: 3 });
  const isKept = project.evaluated().includes(path);
  const [kept, fresh] = [await project.illustrated(), await analyzeFiles(texts)];
  expect([...kept.classes]).toEqual([...fresh.classes]);
  expect(kept).toEqual(fresh);
  return isKept;
}

/** Edits `base.py`. */
export async function keepsItsRun(texts: Texts & { "base.py": string }, from: string, to: string) {
  const project = new Project(readRecording);
  project.load({ files: filesOf(texts), python: 3 });
  const before = await project.illustrated();
  const copy = structuredClone(before);
  const text = texts["base.py"].replace(from, to);
  expect(text).not.toBe(texts["base.py"]);
  const isKept = await expectAsFresh(project, { ...texts, "base.py": text }, "base.py");
  expect(before).toEqual(copy);
  return isKept;
}

/**
 * Makes the edits in turn, holds each result against a fresh run, and counts the runs that were kept.
 * An edit's first number picks one of the `original` files. Those `beside` them are never edited.
 */
export async function keptRuns(
  original: Texts,
  edits: readonly number[][],
  edited: (text: string, choices: number[]) => string,
  beside: Texts = {},
): Promise<number> {
  const project = new Project(readRecording);
  const paths = Object.keys(original);
  let texts = { ...beside, ...original };
  let kept = 0;
  await expectAsFresh(project, texts, "");
  for (const [file = 0, ...choices] of edits) {
    const path = paths[file % paths.length] ?? "";
    texts = { ...texts, [path]: edited(texts[path] ?? "", choices) };
    if (await expectAsFresh(project, texts, path)) kept++;
  }
  return kept;
}

/** The project's own cases, and generated packages. */
export function anyProgram() {
  const cases = caseTexts().map((text) => ({ "main.py": text }));
  const programs = fc.oneof(
    fc.constantFrom(...cases),
    fc.constantFrom(...Object.values(IMPORT_CASES)),
    fc.nat().map((seed) => generateProgram(seed, { strayWrites: true, tangledCycles: true })),
  );
  return fc.noBias(programs);
}

/** Puts a statement before a line, as far in as that line is. */
export function withStatement(text: string, place: number, statement: string): string {
  const lines = text.split("\n");
  const at = place % lines.length;
  const [indent = ""] = /^ */.exec(lines[at] ?? "") ?? [];
  return lines.toSpliced(at, 0, statement.replaceAll(/^/gm, indent)).join("\n");
}
