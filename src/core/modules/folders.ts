import { isCompiled } from "../model/source";
import type { ParsedFile } from "../syntax/tree";

/** A tree of Python files. Paths are relative to it, and a folder's path is empty or ends in `/`. */
export interface SourceTree {
  /** The names in a folder, those of folders ending in `/`. */
  list(folder: string): ReadonlySet<string>;
  /** Null if the file cannot be read. */
  parse(path: string): ParsedFile | null;
}

export interface Folder {
  tree: SourceTree;
  path: string;
}

export interface TreeFile {
  tree: SourceTree;
  path: string;
}

/** Where a module is. A namespace package has folders and no file. */
export interface Location {
  file?: TreeFile;
  /** It is an extension module, or bytecode. */
  compiled?: true;
  /** Several roots have it, and the layout does not tell which is meant. */
  rivals?: Location[];
  folders: Folder[];
}

/** The import system's rule: a package, then a module, and only then a namespace package. */
export function findIn(folders: readonly Folder[], name: string): Location | null {
  const portions: Folder[] = [];
  for (const { tree, path } of folders) {
    const entries = tree.list(path);
    const inner = { tree, path: `${path}${name}/` };
    const isFolder = entries.has(`${name}/`);
    if (isFolder && tree.list(inner.path).has("__init__.py")) {
      return { file: { tree, path: `${inner.path}__init__.py` }, folders: [inner] };
    }
    if (entries.has(`${name}.py`))
      return { file: { tree, path: `${path}${name}.py` }, folders: [] };
    for (const entry of entries) {
      if (!entry.startsWith(`${name}.`) || !isCompiled(entry)) continue;
      if (!entries.has(`${name}.pyi`)) return { compiled: true, folders: [] };
      return { file: { tree, path: `${path}${name}.pyi` }, folders: [] };
    }
    if (isFolder) portions.push(inner);
  }
  return portions.length > 0 ? { folders: portions } : null;
}

export function packageAt(folder: Folder): Location {
  const { tree, path } = folder;
  if (!tree.list(path).has("__init__.py")) return { folders: [folder] };
  return { file: { tree, path: `${path}__init__.py` }, folders: [folder] };
}

/** The folders above a path, from the outermost, which is `""`. */
export function foldersAbove(path: string): string[] {
  const folders = [""];
  for (const part of path.split("/").slice(0, -1)) folders.push(`${folders.at(-1)}${part}/`);
  return folders;
}

export function treeOf(paths: Iterable<string>, parse: SourceTree["parse"]): SourceTree {
  const listings = new Map<string, Set<string>>();
  for (const path of paths) {
    const folders = foldersAbove(path);
    for (const [index, folder] of folders.entries()) {
      const entries = listings.get(folder) ?? new Set();
      listings.set(folder, entries.add((folders[index + 1] ?? path).slice(folder.length)));
    }
  }
  return { list: (folder) => listings.get(folder) ?? new Set(), parse };
}

/** The name of a file or a folder. */
export function lastName(path: string): string {
  return path.split("/").findLast(Boolean) ?? "";
}
