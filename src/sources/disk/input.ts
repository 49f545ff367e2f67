import { basename, resolve } from "node:path";
import { asDependencies, type Loaders } from "../../core/model/loaders";
import type { PythonVersion, SourceFile } from "../../core/model/source";
import { environmentsFor } from "./environments";
import { readFacts } from "./facts";
import type { DiskFolder } from "./files";
import { merge, type Merged } from "./merge";
import {
  NOT_ON_DISK,
  pathReader,
  unreadable,
  type FolderListener,
  type PathReader,
} from "./readPath";
import { searchPath } from "./searchPath";
import { stubsBeside } from "./stubs";

export const STANDARD_INPUT = "-";
export const STANDARD_INPUT_FILE = "stdin.py";

/** What to read, and how. */
export interface InputOptions {
  paths: string[];
  python: PythonVersion;
  searchFolders: string[];
  excluded: string[];
  loaders?: Loaders;
  /** Files that `mroscope record` wrote. */
  facts?: string[];
}

/** All that the PATHs of a command hold. `files` has what they import from their packages too. */
export interface Input extends Merged {
  /** The project's own environment, if that is searched without having been asked for. */
  foundEnvironment?: string;
  searchPath: DiskFolder[];
  /** The loaders, the facts files, and the stubs of the compiled modules among the files. */
  dependencies: SourceFile[];
  /** Some PATH gave no file at all, or held one that is past the limit. */
  isIncomplete: boolean;
}

/** Reads the disk anew at each call. */
export type InputReader = (onFolder?: FolderListener) => Input;

/** Waits for standard input, which can be read only once. */
export async function inputReader({
  paths,
  excluded,
  searchFolders,
  loaders,
  python,
  facts: factsFiles,
}: InputOptions): Promise<InputReader> {
  const facts = await readFacts(factsFiles);
  const readers = await Promise.all(
    [...new Set(paths)].map((path) =>
      path === STANDARD_INPUT ? standardInputReader(python) : pathReader(path, excluded, python),
    ),
  );
  return (onFolder = () => {}) => {
    const parts = readers.map((read) => read(onFolder));
    const onDisk = paths.filter((path) => path !== STANDARD_INPUT);
    const environments = environmentsFor(onDisk, searchFolders);
    const holders = parts.flatMap((part) => (part.root && part.importsFromRoot ? [part.root] : []));
    const merged = merge(parts, onFolder);
    return {
      ...merged,
      dependencies: [...asDependencies(loaders), ...facts, ...stubsBeside(merged.parts)],
      foundEnvironment: environments.found,
      searchPath: searchPath(searchFolders, holders, environments),
      isIncomplete: parts.some(
        ({ files, problems }) => files.length === 0 || problems.some(({ limit }) => limit),
      ),
    };
  };
}

export function projectName(paths: readonly string[]): string {
  return paths
    .map((path) => (path === STANDARD_INPUT ? "stdin" : basename(resolve(path))))
    .join(", ");
}

async function standardInputReader(python: PythonVersion): Promise<PathReader> {
  const { buffer } = await import("node:stream/consumers");
  const { repairedFile } = await import("../repaired");
  const source = repairedFile(await buffer(process.stdin), python);
  if ("reason" in source) return () => unreadable("standard input", source.reason);
  const files = [{ path: STANDARD_INPUT_FILE, ...source }];
  return () => ({ ...NOT_ON_DISK, files, problems: [], isAlone: true });
}
