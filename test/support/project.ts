import type { Analysis } from "../../src/core/model/analysis";
import { classOf } from "../../src/core/model/classes";
import type { PythonVersion, SourceFile } from "../../src/core/model/source";
import { analyze, classNamed } from "./analyze";

export { classNamed };

export function filesOf(texts: Record<string, string>): SourceFile[] {
  return Object.entries(texts).map(([path, text]) => ({ path, text }));
}

export function analyzeFiles(
  texts: Record<string, string>,
  python: PythonVersion = 3,
): Promise<Analysis> {
  return analyze({ files: filesOf(texts), python });
}

/** The names in a class's MRO, with spaces between. */
export function orderOf(analysis: Analysis, name: string): string | undefined {
  return classNamed(analysis, name)
    .mro?.map((id) => classOf(analysis.classes, id).name)
    .join(" ");
}
