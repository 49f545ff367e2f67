import type { ParsedFile } from "../syntax/tree";
import { visitScope } from "../syntax/walk";
import { foldersAbove, type SourceTree } from "./folders";

/** The first two parts of each absolute import: `a` and `a.b`. */
export function importedPrefixes(files: Iterable<ParsedFile>): Set<string> {
  const prefixes = new Set<string>();
  const add = (name: string): void => {
    const parts = name.split(".");
    prefixes.add(parts[0] ?? name).add(parts.slice(0, 2).join("."));
  };
  for (const { body } of files) {
    visitScope(body, (node) => {
      if (node.kind === "import") for (const { name } of node.names) add(name);
      if (node.kind !== "from" || node.level > 0) return;
      for (const { name } of node.names) add(`${node.module}.${name}`);
    });
  }
  return prefixes;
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
export function rootOf(tree: SourceTree, path: string, imported: ReadonlySet<string>): string {
  const folders = foldersAbove(path);
  const outermost = folders.findIndex((folder) => folder && tree.list(folder).has("__init__.py"));
  const candidates = (outermost < 0 ? folders : folders.slice(0, outermost)).toReversed();
  const [nearest = ""] = candidates;
  const partsFrom = (root: string): string[] => moduleNameOf(path, root).split(".");
  if (outermost >= 0 && imported.has(partsFrom(nearest)[0] ?? "")) return nearest;
  const isImportedFrom = (root: string): boolean =>
    imported.has(partsFrom(root).slice(0, 2).join("."));
  return candidates.slice(1).find(isImportedFrom) ?? nearest;
}
