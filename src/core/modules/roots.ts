import { foldersAbove, type SourceTree } from "./folders";
import { importTest, type Importer } from "./importIndex";

/** Outside any package it keeps dots, which count folders upward from the file's root. */
export function relativeName(
  importer: { name: string; path: string },
  level: number,
  name: string,
): string {
  const parts = importer.name.split(".");
  const kept = parts.length - level + (importer.path.endsWith("__init__.py") ? 1 : 0);
  if (kept <= 0) return ".".repeat(1 - kept) + name;
  return [...parts.slice(0, kept), name].filter(Boolean).join(".");
}

export function moduleNameOf(path: string, root: string): string {
  const parts = path
    .slice(root.length)
    .replace(/\.[^./]*$/, "")
    .split("/");
  if (parts.length > 1 && parts.at(-1) === "__init__") parts.pop();
  return parts.join(".");
}

/**
 * The folder that has to be on `sys.path` for a file to be imported. That is the one above its
 * outermost package, unless the project's imports show it to be inside a namespace package.
 */
function rootOf(tree: SourceTree, path: string, isImported: (prefix: string) => boolean): string {
  const folders = foldersAbove(path);
  const outermost = folders.findIndex((folder) => folder && tree.list(folder).has("__init__.py"));
  const candidates = (outermost < 0 ? folders : folders.slice(0, outermost)).toReversed();
  const [nearest = ""] = candidates;
  if (candidates.length < 2) return nearest;
  const partsFrom = (root: string): string[] => moduleNameOf(path, root).split(".");
  if (outermost >= 0 && isImported(partsFrom(nearest)[0] ?? "")) return nearest;
  const isImportedFrom = (root: string): boolean =>
    isImported(partsFrom(root).slice(0, 2).join("."));
  return candidates.slice(1).find(isImportedFrom) ?? nearest;
}

/** The root of each file of the project. */
export function rootsOf(tree: SourceTree, files: readonly Importer[]): Map<string, string> {
  const isImported = importTest(files);
  return new Map(files.map(({ path }) => [path, rootOf(tree, path, isImported)]));
}
