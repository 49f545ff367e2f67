import type { Recordings } from "../recorded/format";
import {
  findIn,
  foldersAbove,
  type Folder,
  type Location,
  type SourceTree,
  type TreeFile,
} from "./folders";
import { moduleNameOf } from "./roots";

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

/** Finds modules: in the project, the standard library, the search path, and then the packs. */
export class Finder {
  private readonly files = new Map<SourceTree, Map<string, ModuleFile>>();
  /** The folder that the user opened, and its `src`. These come before the standard library. */
  private readonly mainRoots: Folder[];
  private readonly otherRoots: Folder[];
  private readonly found = new Map<string | null, Map<string, Finding>>();

  constructor(
    readonly project: SourceTree,
    private readonly roots: ReadonlyMap<string, string>,
    private readonly searchPath: readonly SourceTree[],
    private readonly recordings: Recordings,
  ) {
    const all = [...new Set(["", ...this.roots.values()])]
      .sort((a, b) => a.length - b.length)
      .map((path) => ({ tree: this.project, path }));
    const isMain = ({ path }: Folder): boolean => /^([^/]+\/)?(src\/)?$/.test(path);
    this.mainRoots = all.filter(isMain);
    this.otherRoots = all.filter((root) => !isMain(root));
  }

  moduleFile({ tree, path }: TreeFile): ModuleFile {
    const known = this.files.get(tree) ?? new Map<string, ModuleFile>();
    this.files.set(tree, known);
    const file = known.get(path) ?? this.describe(tree, path);
    known.set(path, file);
    return file;
  }

  private describe(tree: SourceTree, path: string): ModuleFile {
    const root = tree === this.project ? (this.roots.get(path) ?? "") : null;
    const packages = foldersAbove(path).filter(
      (folder) => folder.length > (root ?? "").length && tree.list(folder).has("__init__.py"),
    );
    const own = path === `${packages.at(-1)}__init__.py` ? packages.pop() : undefined;
    const outer = packages.at(-1);
    return {
      tree,
      path,
      root,
      name: moduleNameOf(path, root ?? ""),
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

  private search(name: string, root: string | null): Finding {
    const [, dots = "", rest = ""] = /^(\.*)(.*)$/.exec(name) ?? [];
    const cut = rest.lastIndexOf(".");
    if (cut >= 0) {
      const parent = this.find(dots + rest.slice(0, cut), root);
      if (parent === "recorded") return this.recordings.shelfOf(name) ? parent : null;
      return parent && findIn(parent.folders, rest.slice(cut + 1));
    }
    if (!dots) return this.searchTop(name, root);
    const path = root === null ? undefined : foldersAbove(root).at(-dots.length);
    return path === undefined ? null : findIn([{ tree: this.project, path }], rest);
  }

  private searchTop(name: string, root: string | null): Finding {
    const own = root === null ? [] : [{ tree: this.project, path: root }];
    const near = findIn([...own, ...this.mainRoots], name);
    const shelf = this.recordings.shelfOf(name);
    if (near?.file && (root !== null || shelf !== "standard")) return near;
    if (shelf === "standard") return "recorded";
    const outside = this.searchPath.map((tree) => ({ tree, path: "" }));
    const far = findIn([...own, ...this.mainRoots, ...this.otherRoots, ...outside], name);
    return shelf && !far?.file ? "recorded" : far;
  }
}
