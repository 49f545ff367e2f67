import type { Finder, Finding } from "../../modules/finder";
import { findIn, type Folder, type Location, type SourceTree } from "../../modules/folders";
import type { Recordings } from "../../recorded/format";
import type { ParsedFile } from "../../syntax/tree";
import { valueOf } from "../heap/paths";
import type { Assumption, PyModule, Scope, Value } from "../heap/values";
import type { Machine, ModuleRegistry } from "../machine";
import { blankModule, recordedModule } from "./recorded";

/** Each level costs stack, and real projects stay far below. */
const DEEPEST_IMPORT = 100;

/** Runs each module once, when it is first imported. */
export class Modules implements ModuleRegistry {
  /** The files that would have to be imported first for an import cycle to work. */
  readonly cycleEntries = new Set<string>();
  private readonly files = new Map<SourceTree, Map<string, PyModule>>();
  private readonly others = new Map<string | Location, PyModule>();
  private readonly folders = new Map<PyModule, Folder[]>();
  private readonly roots = new Map<PyModule, string | null>();
  private readonly assumed = new Map<string, Assumption>();
  private depth = 0;

  constructor(
    private readonly vm: Machine,
    private readonly finder: Finder,
    private readonly recordings: Recordings,
    readonly isSnippet: boolean,
  ) {}

  get builtins(): PyModule {
    return this.recorded("builtins");
  }

  exists(name: string, from: Scope): boolean {
    return this.find(name, from) !== null;
  }

  canWait(name: string, from: Scope): boolean {
    const found = this.find(name, from);
    if (found === "recorded") return true;
    const tree = found?.file?.tree ?? found?.folders[0]?.tree;
    const isSamePackage = name.split(".")[0] === from.module.name.split(".")[0];
    return this.depth >= DEEPEST_IMPORT || (tree !== this.finder.project && !isSamePackage);
  }

  load(name: string, from: Scope): Value {
    const found = this.find(name, from);
    if (!found)
      return { kind: "unknown", name, reason: { kind: "module-not-found", module: name } };
    if (found === "recorded") return this.recorded(name);
    const [, parentName, child] = /^(.*[^.])\.([^.]+)$/.exec(name) ?? [];
    const parent = parentName ? this.load(parentName, from) : null;
    return this.open(found, name, parent?.kind === "module" ? parent : null, child);
  }

  /** Runs a file of the project, after the packages that hold it. */
  loadFile(path: string): PyModule {
    const tree = this.finder.project;
    const root = this.finder.rootOf(tree, path) ?? "";
    const parts = path.slice(root.length).split("/");
    let parent: PyModule | null = null;
    for (let end = 1; end < parts.length; end++) {
      const name = parts.slice(0, end).join(".");
      const folder = {
        tree,
        path:
          root +
          parts
            .slice(0, end - 1)
            .map((part) => `${part}/`)
            .join(""),
      };
      const found = findIn([folder], parts[end - 1] ?? "");
      parent = found?.file ? this.open(found, name, parent, parts[end - 1]) : null;
    }
    return this.open({ file: { tree, path }, folders: [] }, "", null);
  }

  /** Runs a new text of a project's file. The modules that imported the old one keep what they had. */
  reload(path: string, parsed: ParsedFile): PyModule {
    const folders = this.folders.get(this.loadFile(path)) ?? [];
    return this.run({ tree: this.finder.project, path }, folders, parsed);
  }

  member(module: PyModule, name: string): Value | undefined {
    const binding = module.names.get(name);
    if (binding) return valueOf(binding);
    const dotted = `${module.name}.${name}`;
    const folders = this.folders.get(module);
    if (!folders) return this.recordings.shelfOf(dotted) ? this.recorded(dotted) : undefined;
    const found = findIn(folders, name);
    return found ? this.open(found, dotted, module, name) : undefined;
  }

  assume(name: string, from: Scope): { value: Value; assumption: Assumption } | null {
    const home = this.recordings.homeOf(name);
    const module = home && this.load(home.module, from);
    if (!home || module?.kind !== "module") return null;
    const value = home.name ? this.member(module, home.name) : module;
    const alias = name === (home.name ?? home.module) ? "" : ` as ${name}`;
    const statement = home.name
      ? `from ${home.module} import ${home.name}`
      : `import ${home.module}`;
    const assumption = this.assumed.get(name) ?? { name, statement: statement + alias };
    this.assumed.set(name, assumption);
    return value ? { value, assumption } : null;
  }

  reportCycle(from: Scope): void {
    if (from.source.inProject) this.cycleEntries.add(from.source.path);
  }

  private find(name: string, from: Scope): Finding {
    if (this.vm.plugins.named("backports", name)) return "recorded";
    const found = this.finder.find(name, this.roots.get(from.module) ?? null);
    // A snippet saved as `enum.py` means the library when it imports `enum`.
    const isItself = found !== "recorded" && found?.file?.path === from.source.path;
    return isItself && this.isSnippet && this.recordings.shelfOf(name) ? "recorded" : found;
  }

  private recorded(name: string): PyModule {
    const module =
      this.others.get(name) ??
      this.backport(name) ??
      recordedModule(this.vm, this.recordings, name, (other) => this.recorded(other));
    this.others.set(name, module);
    return module;
  }

  private backport(name: string): PyModule | null {
    const original = this.vm.plugins.named("backports", name);
    if (!original) return null;
    const { names } = this.recorded(original);
    return { ...blankModule(name, { kind: "not-in-original", module: original }), names };
  }

  private open(found: Location, name: string, parent: PyModule | null, child?: string): PyModule {
    const known = found.file
      ? this.files.get(found.file.tree)?.get(found.file.path)
      : this.others.get(found);
    if (known) return known;
    const module = found.file ? this.run(found.file, found.folders) : this.sourceless(found, name);
    if (parent && child) parent.names.set(child, { value: module });
    return module;
  }

  private sourceless(found: Location, name: string): PyModule {
    const module = blankModule(
      name,
      found.compiled ? { kind: "compiled-module", module: name } : null,
    );
    this.others.set(found, module);
    this.folders.set(module, found.folders);
    return module;
  }

  private run(
    { tree, path }: NonNullable<Location["file"]>,
    folders: Folder[],
    parsed = tree.parse(path),
  ): PyModule {
    const module = blankModule(
      this.finder.nameOf(tree, path),
      parsed ? null : { kind: "unreadable-file", path },
    );
    this.files.set(tree, (this.files.get(tree) ?? new Map<string, PyModule>()).set(path, module));
    this.folders.set(module, folders);
    this.roots.set(module, this.finder.rootOf(tree, path));
    if (!parsed) return module;
    module.source = { path, parsed, inProject: tree === this.finder.project };
    if (this.depth > 2 * DEEPEST_IMPORT) module.openBecause = { kind: "imports-too-deep" };
    else {
      this.depth++;
      this.vm.runModule(module);
      this.depth--;
    }
    return module;
  }
}
