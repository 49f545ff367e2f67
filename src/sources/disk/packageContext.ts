import type { SearchFolder, SourceFile } from "../../core/model/source";
import { findIn, type Folder, type SourceTree } from "../../core/modules/folders";
import { parseNamed } from "../../core/syntax/parse";
import type { Statement } from "../../core/syntax/tree";
import { visitScope } from "../../core/syntax/walk";

/**
 * What part of a package needs from the rest of it: the `__init__.py` above each file, and all
 * that these import from the same package. Paths are relative to `holder`, the folder above it.
 * With `isWide`, what they import from the rest of `holder` comes too.
 */
export function packageContext(
  part: readonly SourceFile[],
  holder: SearchFolder,
  isWide = false,
): SourceFile[] {
  const tree: SourceTree = { list: (folder) => holder.list(folder), parse: () => null };
  const reached = new Map(part.map((file) => [file.path, file]));
  // Iteration also visits the files that are added on the way.
  for (const { path, text } of reached.values()) {
    const ownPackage = path.split("/").slice(0, -1);
    const body = text.includes("import") ? parseNamed(path, text).body : [];
    for (const name of [ownPackage, ...importedNames(body, ownPackage)]) {
      const direct = isWide || name[0] === ownPackage[0] ? filesAlong(name, tree) : [];
      // The outermost `__init__.py` may be a stray one, in the folder that imports start from.
      const inner = filesAlong([...ownPackage.slice(0, 1), ...name], tree);
      for (const needed of [...direct, ...(ownPackage.length > 0 ? inner : [])]) {
        const source = reached.has(needed) ? null : holder.read(needed);
        if (source !== null) reached.set(needed, { path: needed, text: source });
      }
    }
  }
  return [...reached.values()].slice(part.length);
}

/** Each name that may be a module, as its parts. Imports inside functions and classes count. */
function importedNames(body: readonly Statement[], ownPackage: readonly string[]): string[][] {
  const names: string[][] = [];
  visitScope(body, (node) => {
    if ((node.kind === "def" && node.mayMention("import")) || node.kind === "class") {
      names.push(...importedNames(node.body, ownPackage));
    } else if (node.kind === "import") {
      names.push(...node.names.map(({ name }) => name.split(".")));
    } else if (node.kind === "from") {
      const start = node.level > 0 ? ownPackage.slice(0, ownPackage.length + 1 - node.level) : [];
      const module = [...start, ...node.module.split(".").filter(Boolean)];
      names.push(module, ...node.names.map(({ name }) => [...module, name]));
    }
  });
  return names;
}

/** The files that importing a dotted name runs. */
function filesAlong(name: readonly string[], tree: SourceTree): string[] {
  const files: string[] = [];
  let folders: Folder[] = [{ tree, path: "" }];
  for (const part of name) {
    const found = findIn(folders, part);
    if (found?.file) files.push(found.file.path);
    folders = found?.folders ?? [];
  }
  return files;
}
