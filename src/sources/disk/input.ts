import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../../core/model/errors";
import type { FileSet, ProjectFile } from "../../core/model/files";
import type { Loaders } from "../../core/model/loaders";
import type { PythonVersion, SourceFile } from "../../core/model/source";
import { readFacts } from "./facts";
import { DiskFolder } from "./files";
import { packageContext } from "./packageContext";
import {
  NOT_ON_DISK,
  pathReader,
  unreadable,
  type FolderListener,
  type PathContents,
  type PathReader,
} from "./readPath";
import { searchPath } from "./searchPath";
import { stubsBeside } from "./stubs";

export const STANDARD_INPUT = "-";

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
export interface Input extends FileSet {
  /** For each file under a PATH, its name in reports. */
  shownPaths: Map<string, string>;
  /** What each PATH gave. */
  parts: PathContents[];
  searchPath: DiskFolder[];
  loaders?: Loaders;
  /** The facts files, and the stubs of the compiled modules among the files. */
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
    const holders = parts.flatMap((part) => (part.root && part.importsFromRoot ? [part.root] : []));
    return {
      ...merge(parts, onFolder),
      parts,
      loaders,
      dependencies: [...facts, ...stubsBeside(parts)],
      searchPath: searchPath(searchFolders, holders),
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
  const files = [{ path: "stdin.py", ...source }];
  return () => ({ ...NOT_ON_DISK, files, problems: [], isAlone: true });
}

function merge(
  parts: readonly PathContents[],
  onFolder: FolderListener,
): FileSet & Pick<Input, "shownPaths"> {
  const files = new Map<string, ProjectFile>();
  const shownPaths = new Map<string, string>();
  const locations = new Set<string>();
  const isNew = (root: string | null, path: string): boolean =>
    root === null || locations.size < locations.add(join(root, path)).size;

  // Where PATHs overlap, the widest names the file.
  for (const { root, prefix, files: own } of parts.toSorted(
    (a, b) => b.files.length - a.files.length,
  )) {
    for (const file of own.filter(({ path }) => isNew(root, path))) {
      if ((files.get(file.path)?.text ?? file.text) !== file.text) {
        throw new InputError(`Two files are named ${file.path}. Give the folder that holds both.`);
      }
      files.set(file.path, file);
      shownPaths.set(file.path, file.path.slice(prefix.length));
    }
  }

  const inPackages = parts.filter(({ prefix }) => prefix);
  for (const root of new Set(inPackages.flatMap((part) => part.root ?? []))) {
    const given = inPackages
      .flatMap((part) => (part.root === root ? part.files : []))
      .filter((file) => files.get(file.path) === file);
    for (const file of packageContext(given, new DiskFolder(root))) {
      if (files.has(file.path) || !isNew(root, file.path)) continue;
      files.set(file.path, file);
      onFolder(dirname(join(root, file.path)));
    }
  }

  const problems = new Map(parts.flatMap((part) => part.problems).map((one) => [one.message, one]));
  return { files: [...files.values()], problems: [...problems.values()], shownPaths };
}
