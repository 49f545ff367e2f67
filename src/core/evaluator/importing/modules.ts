import type { Reason } from "../../model/doubts/reasons";
import { isStub } from "../../model/source";
import type { Finder, Finding } from "../../modules/finder";
import type { Location } from "../../modules/folders";
import { topOf } from "../../recorded/borrowing";
import type { Recordings } from "../../recorded/format";
import { valueOf } from "../heap/paths";
import type { Assumption, PyModule, Scope, Value } from "../heap/values";
import type { Machine, ModuleRegistry } from "../machine";
import { ModuleRecord, recordOf, withImports } from "./evaluation";
import { blankModule, recordedModule } from "./recorded";
import type { ModuleRecords } from "./records";

/** Gives import statements their modules. */
export class Modules implements ModuleRegistry {
  /** The recorded modules, the compiled ones, and the namespace packages. */
  private readonly others = new Map<string, PyModule>();
  private readonly assumed = new Map<string, Assumption>();

  constructor(
    private readonly vm: Machine,
    private readonly records: ModuleRecords,
    private readonly finder: Finder,
    private readonly recordings: Recordings,
    readonly isSnippet: boolean,
  ) {}

  get builtins(): PyModule {
    return this.others.get("builtins") ?? this.recorded("builtins");
  }

  exists(name: string, from: Scope): boolean {
    return this.find(name, from) !== null;
  }

  shelfOf(dotted: string): "standard" | "pack" | null {
    return this.recordings.shelfOf(topOf(dotted));
  }

  canWait(name: string, from: Scope): boolean {
    const found = this.find(name, from);
    if (found === "recorded") return true;
    const tree = found?.file?.tree ?? found?.folders[0]?.tree;
    const isSamePackage = name.split(".")[0] === from.module.name.split(".")[0];
    return tree !== this.finder.project && !isSamePackage;
  }

  mayFakeCycle(name: string, from: Scope): boolean {
    const { paths, state } = this.vm;
    const found =
      (paths.speculating || state.tentative) && !this.canWait(name, from) && this.find(name, from);
    return Boolean(
      found &&
      found !== "recorded" &&
      found.file &&
      this.records.wouldJoinCycle(this.finder.moduleFile(found.file)),
    );
  }

  load(name: string, from: Scope): Value {
    const found = this.find(name, from);
    // A file imports its own packages, but a namespace package or a missing module has no file.
    const isFileless = found !== "recorded" && !found?.file;
    if (isFileless && /[^.]\./.test(name)) this.load(name.slice(0, name.lastIndexOf(".")), from);
    if (!found) return { kind: "unknown", name, reason: this.whyNotFound(name, from) };
    if (found === "recorded") return this.recorded(name);
    return this.open(found, name);
  }

  member(module: PyModule, name: string): Value | undefined {
    const binding = module.names.get(name);
    if (binding) return valueOf(binding);
    const dotted = `${module.name}.${name}`;
    const { folders } = module;
    const file = module.file ?? undefined;
    const found = this.withFacts(
      dotted,
      folders ? this.finder.findInside({ file, folders }, name) : this.childOf(module, dotted),
    );
    if (found === "recorded") return this.recorded(dotted);
    return found ? this.open(found, dotted) : undefined;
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

  importedChildren({ file, folders }: PyModule): string[] {
    if (!file || !folders?.length) return [];
    return withImports(this.records.current.imports)
      .filter((record) => record.file.parent === file && !record.isRunning)
      .map((record) => record.file.name.slice(file.name.length + 1))
      .filter((name) => !name.includes("."));
  }

  noteProbe(module: PyModule): void {
    const [{ current }, record] = [this.records, recordOf(module)];
    if (record && current instanceof ModuleRecord) current.probed.add(record);
  }

  private find(name: string, from: Scope): Finding {
    if (this.vm.plugins.named("backports", name)) return "recorded";
    const found = this.withFacts(name, this.finder.find(name, from.module.file?.root ?? null));
    // A snippet saved as `enum.py` means the library when it imports `enum`.
    const isItself = found !== "recorded" && found?.file?.path === from.source.path;
    return isItself && this.isSnippet && this.recordings.shelfOf(name) ? "recorded" : found;
  }

  /** A package from a facts file may have more modules on the search path. */
  private childOf(recorded: PyModule, dotted: string): Finding {
    if (this.recordings.shelfOf(dotted)) return "recorded";
    return this.recordings.isGiven(recorded.name) ? this.finder.find(dotted, null) : null;
  }

  /** The user's facts win over all but the project's own source, and a pack over a compiled module. */
  private withFacts(name: string, found: Finding): Finding {
    if (found === "recorded") return found;
    const { file, compiled, folders = [] } = found ?? {};
    if (!this.recordings.isGiven(name)) {
      const isCompiled = file ? isStub(file.path) : compiled;
      return isCompiled && this.recordings.shelfOf(name) === "pack" ? "recorded" : found;
    }
    const places = file ? (isStub(file.path) ? [] : [file]) : folders;
    return places.some(({ tree }) => tree === this.finder.project) ? found : "recorded";
  }

  whyNotFound(module: string, from: Scope): Reason {
    const pack = this.find(topOf(module), from) === "recorded" && this.recordings.packOf(module);
    return pack
      ? { kind: "module-not-in-pack", module, pack: pack.title }
      : { kind: "module-not-found", module };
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
    return {
      ...blankModule(this.vm.paths.shared, name, { kind: "not-in-original", module: original }),
      names,
    };
  }

  private open({ file, compiled, folders, rivals }: Location, name: string): Value {
    if (rivals) {
      const paths = rivals.map((rival) => rival.file?.path ?? rival.folders[0]?.path ?? name);
      return { kind: "unknown", name, reason: { kind: "ambiguous-module", module: name, paths } };
    }
    if (file) return this.records.import(this.finder.moduleFile(file)).module;
    const key = [name, ...folders.map(({ path }) => path), compiled].join("\n");
    const reason = compiled ? ({ kind: "compiled-module", module: name } as const) : null;
    const module = this.others.get(key) ?? {
      ...blankModule(this.vm.paths.shared, name, reason),
      folders,
    };
    this.others.set(key, module);
    return module;
  }
}
