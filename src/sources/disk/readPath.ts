import { readFileSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import {
  cannotRead,
  type ProjectFile,
  type ReadFailure,
  type ReadProblem,
} from "../../core/model/files";
import { checkFileCount, LimitError } from "../../core/model/limits";
import type { PythonVersion, SourceFile } from "../../core/model/source";
import { isArchive } from "../paths";
import { excluder } from "./exclude";
import { readSource, reasonOf, statOf } from "./files";
import { importedThrough } from "./links";
import { pythonFilesIn } from "./walk";

/** Told of each folder that the input depends on, and of the one entry in it, if only one matters. */
export type FolderListener = (folder: string, entry?: string) => void;

export interface PathContents {
  /** Their paths start at the outermost package, so that their modules get their real names. */
  files: ProjectFile[];
  /** Some of the same files again, under the names of links by which they are imported. */
  linked?: SourceFile[];
  problems: ReadProblem[];
  /** The packages above PATH, such as `shop/` for `shop/views.py`. Reports leave it out. */
  prefix: string;
  /** Where the files' paths start on disk. Null if they are not on disk. */
  root: string | null;
  /** Whether Python would have `root` on its search path. */
  importsFromRoot: boolean;
  /** It is one file that was chosen by itself, and so gets the repairs of a paste. */
  isAlone?: true;
  /** From a name under this PATH to the path that opens it. Absent for standard input. */
  locate?: (name: string) => string;
}

export const NOT_ON_DISK = { prefix: "", root: null, importsFromRoot: false } as const;

/** Reads one PATH of the command line. If it gives no files, a problem says why. */
export type PathReader = (onFolder: FolderListener) => PathContents;

export async function pathReader(
  path: string,
  excluded: readonly string[],
  python: PythonVersion,
): Promise<PathReader> {
  const location = resolve(path);
  const isExcluded = excluder(excluded, location);
  const readFile = statOf(location)?.isDirectory()
    ? () => unreadable(path, "it is no longer a folder")
    : await (isArchive(path) ? archiveReader(location, isExcluded) : fileReader(path, python));
  const isPacked = isArchive(path) && !statOf(location)?.isDirectory();
  const locate = locator(path, isPacked);
  const read: PathReader = (onFolder) => {
    onFolder(dirname(location), basename(location));
    try {
      const isFolder = statSync(location).isDirectory();
      const contents = isFolder ? readFolder(location, isExcluded, onFolder) : readFile();
      if (contents.files.length > 0 || contents.problems.length > 0) return contents;
      return unreadable(path, `it holds no Python files${excluded.length ? " to include" : ""}`);
    } catch (error) {
      if (error instanceof LimitError) throw error;
      return unreadable(path, reasonOf(error));
    }
  };
  return (onFolder) => ({ ...read(onFolder), locate });
}

/** An archive counts as a folder, as it does in Python's tracebacks. */
function locator(path: string, isPacked: boolean): (name: string) => string {
  const here = resolve();
  const location = resolve(path);
  const holder = isPacked ? location : dirname(location);
  return (name) => {
    const isPathItself = name === path || name === basename(location);
    const file = isPathItself ? location : join(holder, name);
    const fromHere = relative(here, file) || ".";
    const staysAbsolute = isAbsolute(path) && fromHere.split(sep)[0] === "..";
    return (staysAbsolute ? file : fromHere).replaceAll(sep, "/");
  };
}

export function unreadable(path: string, reason: ReadFailure): PathContents {
  return { ...NOT_ON_DISK, files: [], problems: [cannotRead(path, reason)] };
}

// These two load their code on demand, so that reading a folder does not pay for it.

async function archiveReader(
  location: string,
  isExcluded: (path: string) => boolean,
): Promise<() => PathContents> {
  const { readFileSet } = await import("../readFileSet");
  const name = basename(location);
  return () => {
    const { files, problems } = readFileSet([{ path: name, bytes: readFileSync(location) }]);
    return {
      ...NOT_ON_DISK,
      files: files.filter(({ path }) => !isExcluded(path)),
      problems: problems.filter(({ path }) => path === name || !isExcluded(path)),
    };
  };
}

async function fileReader(path: string, python: PythonVersion): Promise<() => PathContents> {
  const { repairedFile } = await import("../repaired");
  const location = resolve(path);
  return () => {
    const source = repairedFile(readFileSync(location), python);
    if ("reason" in source) return unreadable(path, source.reason);
    const place = path.endsWith(".py")
      ? placeOf(location, importsSibling(location, source.text))
      : { root: dirname(location), prefix: "" };
    const files = [{ path: place.prefix + basename(location), ...source }];
    return { ...place, files, problems: [], importsFromRoot: true, isAlone: true };
  };
}

function readFolder(
  location: string,
  isExcluded: (path: string) => boolean,
  onFolder: FolderListener,
): PathContents {
  const { root, prefix } = placeOf(location);
  const name = basename(location);
  const shown = (path: string): string => (name && path ? `${name}/${path}` : name || path);
  const files: SourceFile[] = [];
  const problems: ReadProblem[] = [];
  const onProblem = (path: string, reason: ReadFailure): void => {
    problems.push(cannotRead(shown(path), reason));
  };
  const aliases: string[] = [];
  const onAlias = (path: string): void => void aliases.push(path);
  const paths = pythonFilesIn(location, { isExcluded, onFolder, onProblem, onAlias });
  checkFileCount(name, paths.length);
  for (const path of paths) {
    const source = readSource(location + sep + path);
    if ("reason" in source) onProblem(path, source.reason);
    else files.push({ path: prefix + shown(path), text: source.text });
  }
  const linked = aliases
    .flatMap((alias) => importedThrough(alias, location, files, isExcluded))
    .map(({ path, text }) => ({ path: prefix + shown(path), text }));
  return {
    files,
    linked,
    problems,
    root,
    prefix,
    importsFromRoot: prefix !== "" || isPackage(location),
  };
}

/** A relative import shows a file to be in a package, with or without an `__init__.py`. */
function importsSibling(location: string, text: string): boolean {
  return [...text.matchAll(/^[ \t]*from[ \t]+\.(?:[ \t]+import[ \t(]+)?(\w+)/gm)].some(([, name]) =>
    [`${name}.py`, `${name}/`].some((one) => statOf(join(dirname(location), one))),
  );
}

function placeOf(location: string, isInPackage = false): { root: string; prefix: string } {
  let root = dirname(isInPackage ? dirname(location) : location);
  while (isPackage(root) && root !== dirname(root)) root = dirname(root);
  const packages = relative(root, dirname(location)).replaceAll(sep, "/");
  return { root, prefix: packages && `${packages}/` };
}

function isPackage(folder: string): boolean {
  return statOf(join(folder, "__init__.py"))?.isFile() ?? false;
}
