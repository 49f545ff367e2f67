import { cannotRead, type ProjectFile, type ReadProblem } from "../../core/model/files";
import { checkProjectSize } from "../../core/model/limits";
import { asDependencies } from "../../core/model/loaders";
import type { PythonVersion } from "../../core/model/source";
import { excluder } from "../../sources/disk/exclude";
import { readFacts } from "../../sources/disk/facts";
import type { Input, InputOptions } from "../../sources/disk/input";
import { searchPath } from "../../sources/disk/searchPath";
import { isPython } from "../../sources/paths";
import type { Repaired } from "../../sources/repaired";
import { decodeSource } from "../../sources/text/decode";

const BYTE_ORDER_MARK = "\ufeff";

/** Reads a text as its file would be read from disk. One that is no module always gets repairs. */
export async function readText(
  path: string,
  text: string,
  { python, isAlone }: { python: PythonVersion; isAlone?: boolean },
): Promise<Repaired> {
  // The mark overrules a `coding` comment, which must not decode the text a second time.
  const bytes = Buffer.from(text.startsWith(BYTE_ORDER_MARK) ? text : BYTE_ORDER_MARK + text);
  if (isPython(path) && !isAlone) return decodeSource(bytes);
  const { repairedFile } = await import("../../sources/repaired");
  return repairedFile(bytes, python);
}

/** The input of a project that is not on disk. */
export async function inputOfTexts(
  texts: ReadonlyMap<string, string>,
  { python, excluded, searchFolders, loaders, facts }: InputOptions,
): Promise<Input> {
  const isExcluded = excluder(excluded, "");
  const files: ProjectFile[] = [];
  const problems: ReadProblem[] = [];
  for (const [path, text] of texts) {
    if (isExcluded(path)) continue;
    const source = await readText(path, text, { python });
    if ("reason" in source) problems.push(cannotRead(path, source.reason));
    else files.push({ path, ...source });
  }
  checkProjectSize(
    "The project",
    files.map(({ text }) => text.length),
  );
  return {
    files,
    problems,
    parts: [],
    dependencies: [...asDependencies(loaders), ...(await readFacts(facts))],
    shownPaths: new Map(files.map(({ path }) => [path, path])),
    openPaths: new Map(),
    searchPath: searchPath(searchFolders, []),
    isIncomplete: false,
  };
}
