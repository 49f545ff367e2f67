import { foldersAbove } from "./folders";

/** How many folders two paths share. */
function sharedDepth(first: string, second: string): number {
  return foldersAbove(first).findLastIndex((folder) => second.startsWith(folder));
}

/** A root is around a folder if it holds it, or is the `src` of a folder that does. */
export function isAround(root: string, folder: string): boolean {
  return folder.startsWith(root.replace(/(?<=^|\/)src\/$/, ""));
}

/** The nearest first. Of two as near, one that is around the folder comes first, then the shorter. */
export function byNearness(roots: readonly string[], folder: string): string[] {
  return roots
    .map((root) => ({ root, rank: 2 * sharedDepth(root, folder) + Number(isAround(root, folder)) }))
    .sort((a, b) => b.rank - a.rank || a.root.length - b.root.length)
    .map(({ root }) => root);
}

/** Of the roots that have a module, nearest first, those that an import from `folder` may mean. */
export function contenders(roots: readonly string[], folder: string): string[] {
  const [nearest] = roots;
  if (nearest === undefined || isAround(nearest, folder)) return roots.slice(0, 1);
  const depth = sharedDepth(nearest, folder);
  const around = roots.find((root) => isAround(root, folder));
  return roots.filter((root) => root === around || sharedDepth(root, folder) === depth);
}
