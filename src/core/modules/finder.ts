import type { Recordings } from "../recorded/format";
import type { ParsedFile } from "../syntax/tree";
import {
  findIn,
  foldersAbove,
  treeOf,
  type Folder,
  type Location,
  type SourceTree,
} from "./folders";
import { importedPrefixes, moduleNameOf, rootOf } from "./roots";

export type Finding = Location | "recorded" | null;

/** Finds modules: in the project, the standard library, the search path, and then the packs. */
export class Finder {
  readonly project: SourceTree;
  private readonly roots = new Map<string, string>();
  /** The folder that the user opened, and its `src`. These come before the standard library. */
  private readonly mainRoots: Folder[];
  private readonly otherRoots: Folder[];
  private readonly found = new Map<string, Finding>();

  constructor(
    files: ReadonlyMap<string, ParsedFile>,
    private readonly searchPath: readonly SourceTree[],
    private readonly recordings: Recordings,
  ) {
    this.project = treeOf(files.keys(), (path) => files.get(path) ?? null);
    const imported = importedPrefixes(files.values());
    for (const path of files.keys()) this.roots.set(path, rootOf(this.project, path, imported));
    const all = [...new Set(["", ...this.roots.values()])]
      .sort((a, b) => a.length - b.length)
      .map((path) => ({ tree: this.project, path }));
    const isMain = ({ path }: Folder): boolean => /^([^/]+\/)?(src\/)?$/.test(path);
    this.mainRoots = all.filter(isMain);
    this.otherRoots = all.filter((root) => !isMain(root));
  }

  /** Null for a file outside the project. */
  rootOf(tree: SourceTree, path: string): string | null {
    return tree === this.project ? (this.roots.get(path) ?? "") : null;
  }

  nameOf(tree: SourceTree, path: string): string {
    return moduleNameOf(path, this.rootOf(tree, path) ?? "");
  }

  /** `root` is that of the importing file. */
  find(name: string, root: string | null): Finding {
    const key = `${root}\n${name}`;
    if (!this.found.has(key)) this.found.set(key, this.search(name, root));
    return this.found.get(key) ?? null;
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
