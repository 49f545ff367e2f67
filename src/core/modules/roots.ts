import { foldersAbove, lastName, type SourceTree } from "./folders";
import { importTest, type Importer } from "./importIndex";
import { Packages, remembered, type ShelfOf } from "./packages";
import { extendsPath } from "./references";
import { isAlwaysAtHand } from "./startup";

/** Outside any package it keeps dots, which count folders upward from the file's root. */
export function relativeName(
  importer: { name: string; path: string },
  level: number,
  name: string,
): string {
  const steps = importer.path.replace(/\.[^./]*$/, "").split("/");
  const isPackage = steps.at(-1) === "__init__" && importer.name !== "__init__";
  let base = isPackage ? `${importer.name}.__init__` : importer.name;
  for (let left = level; left > 0; left--) {
    // The name of a file or a folder may have dots of its own.
    const step = steps.pop() ?? "";
    if (base === step || !base.includes(".")) return ".".repeat(left) + name;
    base = base.slice(0, base.endsWith(`.${step}`) ? -step.length - 1 : base.lastIndexOf("."));
  }
  const start = isAlwaysAtHand(base.split(".", 1)[0] ?? "") ? "." : "";
  return start + base + (name && `.${name}`);
}

export function moduleNameOf(path: string, root: string): string {
  const parts = path
    .slice(root.length)
    .replace(/\.[^./]*$/, "")
    .split("/");
  if (parts.length > 1 && parts.at(-1) === "__init__") parts.pop();
  return parts.join(".");
}

/** Where a file of the project stands among the modules. */
export interface Placement {
  /** The folder that has to be on `sys.path` for it to be imported, or else its package's. */
  root: string;
  name: string;
  /** Set if `root` is a package itself: its name, which is empty if it has none to be imported by. */
  rootPackage?: string;
  /** It is a package that goes on in other folders. */
  isExtended: boolean;
}

export type Layout = ReadonlyMap<string, Placement>;

/** The folder above the outermost package, unless the imports show a namespace package around that. */
function rootOf(
  path: string,
  outermost: string | undefined,
  isImported: (prefix: string) => boolean,
): string {
  const candidates = (
    outermost ? foldersAbove(outermost).slice(0, -1) : foldersAbove(path)
  ).reverse();
  const [nearest = ""] = candidates;
  if (candidates.length < 2) return nearest;
  const partsFrom = (root: string): string[] => moduleNameOf(path, root).split(".");
  if (outermost && isImported(partsFrom(nearest)[0] ?? "")) return nearest;
  const isImportedFrom = (root: string): boolean =>
    isImported(partsFrom(root).slice(0, 2).join("."));
  return candidates.slice(1).find(isImportedFrom) ?? nearest;
}

export function layoutOf(tree: SourceTree, files: readonly Importer[], shelfOf: ShelfOf): Layout {
  const isImported = importTest(files);
  const packages = new Packages(tree, files, shelfOf);
  const hasInit = (folder: string): boolean => tree.list(folder).has("__init__.py");
  // The top of an archive has no name, and a library is found before a namespace package.
  const isNameless = (folder: string): boolean =>
    !folder || (!hasInit(folder) && shelfOf(lastName(folder)) !== null);
  const hasTopFiles = files.length > 1 && files.some(({ path }) => !path.includes("/"));

  const outermostPackage = remembered((own): string | undefined => {
    const folders = foldersAbove(own).slice(hasTopFiles ? 0 : 1);
    // A package that has no name takes in only its modules and its regular packages.
    const holdsIt = (folder: string, inner: string | undefined): boolean =>
      !isNameless(folder) || !inner || hasInit(inner) || Boolean(packages.ownName(folder));
    return folders.find(
      (folder, index) => packages.isPackage(folder) && holdsIt(folder, folders[index + 1]),
    );
  });
  const place = (path: string): Omit<Placement, "isExtended"> => {
    const outermost = outermostPackage(path.slice(0, path.lastIndexOf("/") + 1));
    const ownName = outermost === undefined ? undefined : packages.ownName(outermost);
    if (outermost !== undefined && ownName) {
      const name = moduleNameOf(`${ownName}/${path.slice(outermost.length)}`, "");
      return { root: outermost, name, rootPackage: ownName };
    }
    if (outermost !== undefined && isNameless(outermost)) {
      return { root: outermost, name: moduleNameOf(path, outermost), rootPackage: "" };
    }
    const root = rootOf(path, outermost, isImported);
    return { root, name: moduleNameOf(path, root) };
  };
  return new Map(
    files.map(({ path, text }) => {
      const isExtended = path.endsWith("__init__.py") && extendsPath(text);
      const { root, name, rootPackage } = place(path);
      return [path, { root, name, rootPackage, isExtended }];
    }),
  );
}

export function isSameLayout(before: Layout, now: Layout): boolean {
  return [...now].every(([path, { root, name, rootPackage, isExtended }]) => {
    const old = before.get(path);
    const isSameRoot = old?.root === root && old.rootPackage === rootPackage;
    return isSameRoot && old.name === name && old.isExtended === isExtended;
  });
}
