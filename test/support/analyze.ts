import { readFileSync } from "node:fs";
import type { Analysis, AnalysisRequest } from "../../src/core/model/analysis";
import type { ClassInfo } from "../../src/core/model/classes";
import { Project } from "../../src/core/project/project";

export function readRecording(file: string): string {
  return readFileSync(new URL(`../../public/library/${file}`, import.meta.url), "utf8");
}

export function analyze(
  request: AnalysisRequest,
  project = new Project(readRecording),
): Promise<Analysis> {
  project.load(request);
  return project.illustrated();
}

/** Analyses `text` as the file `main.py`. */
export function analyzeSource(text: string): Promise<Analysis> {
  return analyze({ files: [{ path: "main.py", text }], python: 3 });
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
