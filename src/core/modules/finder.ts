import type { Recordings } from "../recorded/format";
import {
  findIn,
  foldersAbove,
  lastName,
  packageAt,
  type Folder,
  type Location,
  type SourceTree,
  type TreeFile,
} from "./folders";
import { byNearness, contenders, isAround } from "./nearness";
import { extendsPath } from "./references";
import { moduleNameOf, type Layout } from "./roots";
import { isAlwaysAtHand } from "./startup";

export type Finding = Location | "recorded" | null;

/** A file as a module. There is one for each file. */
export interface ModuleFile extends TreeFile {
  name: string;
  /** The folder from which it is imported. Null outside the project. */
  root: string | null;
  /** Where its own modules are, if it is a package. */
  folders: Folder[];
  /** The nearest package around it. */
  parent: ModuleFile | null;
}

/** The folder that the user opened, and its `src`. These come before the standard library. */
const MAIN_ROOT = /^([^/]+\/)?(src\/)?$/;

/** Finds modules: in the project, the standard library, the search path, and then the packs. */
export class Finder {
  private readonly files = new Map<SourceTree, Map<string, ModuleFile>>();
  /** For each root, the first parts of its modules' names. */
  private readonly tops = new Map([["", new Set<string>()]]);
  /** The roots that are packages themselves, with their names. */
  private readonly rootPackages = new Map<string, string>();
  /** The folders with a dot in their own name, by root and module name. */
  private readonly dotted = new Map<string, string>();
  private readonly found = new Map<string | null, Map<string, Finding>>();
  private readonly outside: Folder[];

  constructor(
    readonly project: SourceTree,
    private readonly layout: Layout,
    searchPath: readonly SourceTree[],
    private readonly recordings: Recordings,
  ) {
    this.outside = searchPath.map((tree) => ({ tree, path: "" }));
    for (const [path, { root, name, rootPackage }] of layout) {
      this.tops.set(root, (this.tops.get(root) ?? new Set()).add(name.split(".", 1)[0] ?? ""));
      if (rootPackage !== undefined) this.rootPackages.set(root, rootPackage);
      if (!/\..*\//.test(path)) continue;
      for (const folder of foldersAbove(path)) {
        if (folder.length <= root.length || !lastName(folder).includes(".")) continue;
        const steps = [rootPackage ?? "", ...folder.slice(root.length).split("/")];
        this.dotted.set(root + steps.filter(Boolean).join("."), folder);
      }
    }
  }

  moduleFile({ tree, path }: TreeFile): ModuleFile {
    const known = this.files.get(tree) ?? new Map<string, ModuleFile>();
    this.files.set(tree, known);
    const file = known.get(path) ?? this.describe(tree, path);
    known.set(path, file);
    return file;
  }

  private describe(tree: SourceTree, path: string): ModuleFile {
    const placement = tree === this.project ? this.layout.get(path) : undefined;
    const root = tree === this.project ? (placement?.root ?? "") : null;
    const start = (root ?? "").length + (placement?.rootPackage === undefined ? 1 : 0);
    const packages = foldersAbove(path).filter(
      (folder) => folder.length >= start && tree.list(folder).has("__init__.py"),
    );
    const own = path === `${packages.at(-1)}__init__.py` ? packages.pop() : undefined;
    const outer = packages.at(-1);
    return {
      tree,
      path,
      root,
      name: placement?.name ?? moduleNameOf(path, ""),
      folders: own === undefined ? [] : [{ tree, path: own }],
      parent: outer === undefined ? null : this.moduleFile({ tree, path: `${outer}__init__.py` }),
    };
  }

  /** `root` is that of the importing file. */
  find(name: string, root: string | null): Finding {
    let known = this.found.get(root);
    if (!known) this.found.set(root, (known = new Map()));
    let finding = known.get(name);
    if (finding === undefined) known.set(name, (finding = this.search(name, root)));
    return finding;
  }

  /** One of a package's own modules. */
  findInside({ file, folders, rivals }: Location, name: string): Location | null {
    if (rivals) return this.oneOf(rivals.flatMap((rival) => this.findInside(rival, name) ?? []));
    const found = findIn(folders, name);
    if (found?.file || !file || folders.length === 0 || !this.isExtended(file)) return found;
    const { name: dotted, root } = this.moduleFile(file);
    const inner = `${dotted.replaceAll(".", "/")}/`;
    const portions = [...this.rootsFrom(root).map(this.inProject), ...this.outside]
      .map(({ tree, path }) => ({ tree, path: path + inner }))
      .filter(({ tree, path }) => tree !== file.tree || path !== folders[0]?.path);
    return findIn([...folders, ...portions], name);
  }

  private readonly inProject = (path: string): Folder => ({ tree: this.project, path });

  private isExtended({ tree, path }: TreeFile): boolean {
    if (tree === this.project) return this.layout.get(path)?.isExtended ?? false;
    return extendsPath(tree.parse(path)?.text ?? "");
  }

  private rootsFrom(root: string | null): string[] {
    return byNearness([...this.tops.keys()], root ?? "");
  }

  private oneOf(rivals: Location[]): Location | null {
    const [first = null] = rivals;
    const isOnePackage = rivals.every(({ file }) => file && this.isExtended(file));
    return rivals.length < 2 || isOnePackage ? first : { folders: [], rivals };
  }

  private search(name: string, root: string | null): Finding {
    const dotted = root === null ? undefined : this.dotted.get(root + name);
    if (dotted !== undefined) return packageAt(this.inProject(dotted));
    const [, dots = "", rest = ""] = /^(\.*)(.*)$/.exec(name) ?? [];
    const cut = rest.lastIndexOf(".");
    if (cut >= 0) {
      const parent = this.find(dots + rest.slice(0, cut), root);
      if (parent === "recorded") return this.recordings.shelfOf(name) ? parent : null;
      return parent && this.findInside(parent, rest.slice(cut + 1));
    }
    if (!dots) return this.searchTop(name, root);
    if (root === null) return null;
    const path = foldersAbove(root).at(-dots.length - (this.rootPackages.get(root) ? 1 : 0));
    if (path === undefined) return null;
    if (rest) return findIn([this.inProject(path)], rest);
    const above = packageAt(this.inProject(path));
    return above.file ? above : null;
  }

  private searchTop(name: string, root: string | null): Finding {
    const shelf = this.recordings.shelfOf(name);
    const isStandard = shelf === "standard";
    if (isStandard && (root === null || isAlwaysAtHand(name))) return "recorded";
    const isMain = (path: string): boolean =>
      path === root || (MAIN_ROOT.test(path) && isAround(path, root ?? path));
    const held = new Map<string, Location>();
    for (const path of isStandard ? this.rootsFrom(root).filter(isMain) : this.rootsFrom(root)) {
      const location = this.findAtRoot(path, name);
      if (location) held.set(path, location);
    }
    const isModule = (path: string): boolean => !isNamespace(held.get(path));
    // A folder with no `__init__.py` counts as well, if its files are imported through it.
    const holders = [...held.keys()].filter(
      (path) => isModule(path) || (!shelf && this.tops.get(path)?.has(name)),
    );
    const [nearest] = holders;
    const isNearestModule = nearest !== undefined && isModule(nearest);
    if (isNearestModule || (holders.some(isModule) && !isAround(nearest ?? "", root ?? "/"))) {
      const modules = holders.filter(isModule);
      const meant = root === null ? modules.slice(0, 1) : contenders(modules, root);
      const found = this.oneOf(meant.flatMap((path) => held.get(path) ?? []));
      if (!shelf || !found?.compiled) return found;
    }
    if (isStandard) return "recorded";
    const portions = [...held.keys()].filter((path) => !isModule(path)).map(this.inProject);
    const far = findIn([...portions, ...this.outside], name);
    return shelf && !far?.file ? "recorded" : far;
  }

  private findAtRoot(root: string, name: string): Location | null {
    const rootPackage = this.rootPackages.get(root);
    if (rootPackage) return name === rootPackage ? packageAt(this.inProject(root)) : null;
    const found = findIn([this.inProject(root)], name);
    if (rootPackage === undefined) return found;
    // A package's `logging.py` does not hide the library.
    const shelf = this.recordings.shelfOf(name);
    return shelf === "standard" || (shelf && found?.folders.length === 0) ? null : found;
  }
}

function isNamespace(location: Location | undefined): boolean {
  return !location?.file && !location?.compiled;
}
