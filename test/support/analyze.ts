import { readFileSync } from "node:fs";
import type { Analysis } from "../../src/core/model/analysis";
import type { ClassInfo } from "../../src/core/model/classes";
import { Engine } from "../../src/core/project/engine";

export function readRecording(file: string): string {
  return readFileSync(new URL(`../../public/library/${file}`, import.meta.url), "utf8");
}

/** Analyses `text` as the file `main.py`. */
export function analyzeSource(text: string): Promise<Analysis> {
  return new Engine(readRecording).analyze({ files: [{ path: "main.py", text }], python: 3 });
}

export function sourceClasses({ classes }: Analysis): ClassInfo[] {
  return [...classes.values()].filter((info) => info.origin === "source");
}

/** The last source class of that name, as the name means at the end of the file. */
export function classNamed(analysis: Analysis, name: string): ClassInfo {
  const info = sourceClasses(analysis).findLast((candidate) => candidate.name === name);
  if (!info) throw new Error(`The source has no class ${name}.`);
  return info;
}
