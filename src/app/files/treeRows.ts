export interface TreeRow {
  /** A folder's ends in `/`. */
  path: string;
  /** Folders that hold only one folder share its row, as in `src/shop`. */
  label: string;
  level: number;
  /** Null for a file. */
  open: boolean | null;
}

/** The rows that are in view, with each folder's folders before its files. */
export function treeRows(
  paths: readonly string[],
  isOpen: (folder: string) => boolean,
  parent = "",
  level = 1,
): TreeRow[] {
  const children = childrenOf(parent, paths);
  const names = [...children.keys()].sort(
    (a, b) =>
      Number(b.endsWith("/")) - Number(a.endsWith("/")) ||
      (a.toLowerCase() < b.toLowerCase() ? -1 : 1),
  );
  return names.flatMap((name): TreeRow[] => {
    if (!name.endsWith("/")) return [{ path: parent + name, label: name, level, open: null }];
    const inside = children.get(name) ?? [];
    const path = sharedFolder(parent + name, inside);
    const row = { path, label: path.slice(parent.length, -1), level, open: isOpen(path) };
    return row.open ? [row, ...treeRows(inside, isOpen, path, level + 1)] : [row];
  });
}

function childrenOf(folder: string, paths: readonly string[]): Map<string, string[]> {
  const children = new Map<string, string[]>();
  for (const path of paths) {
    const name = path.slice(folder.length, path.indexOf("/", folder.length) + 1 || undefined);
    const inside = children.get(name) ?? [];
    inside.push(path);
    children.set(name, inside);
  }
  return children;
}

function sharedFolder(folder: string, paths: readonly string[]): string {
  const [only, other] = childrenOf(folder, paths).keys();
  return only?.endsWith("/") && !other ? sharedFolder(folder + only, paths) : folder;
}
