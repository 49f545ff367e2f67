import type { PyClass, PyFunction } from "../heap/values";
import type { Generics, Hooks, HookTables, Library } from "./plugin";
import { LibraryWanted, mayHaveHook, type PluginShelf } from "./shelf";

/** The hooks of some plugins, merged kind by kind on first use. */
class HookIndex {
  private readonly tables: { [Kind in keyof Hooks]?: Map<string, Hooks[Kind]> } = {};

  constructor(private readonly plugins: readonly HookTables[]) {}

  table<Kind extends keyof Hooks>(kind: Kind): ReadonlyMap<string, Hooks[Kind]> {
    const tables: { [Each in Kind]?: Map<string, Hooks[Each]> } = this.tables;
    return (tables[kind] ??= new Map(
      this.plugins.flatMap((plugin) => Object.entries<Hooks[Kind]>(plugin[kind] ?? {})),
    ));
  }
}

/** Finds the hook that the plugins have for a name, a class or a function. */
export class Plugins {
  private readonly knownGenerics: Generics | undefined;
  private readonly absent: readonly Library[];
  private readonly all: HookIndex;
  private readonly forSource: HookIndex;

  constructor({ plugins, absent }: PluginShelf) {
    this.absent = absent;
    this.all = new HookIndex(plugins);
    this.forSource = new HookIndex(plugins.filter(({ appliesToSource }) => appliesToSource));
    this.knownGenerics = plugins.find(({ generics }) => generics)?.generics;
  }

  get generics(): Generics | undefined {
    this.demand("generics", "");
    return this.knownGenerics;
  }

  named<Kind extends keyof Hooks>(kind: Kind, name: string): Hooks[Kind] | undefined {
    this.demand(kind, name);
    return this.all.table(kind).get(name);
  }

  ofClass<Kind extends keyof Hooks>(kind: Kind, cls: PyClass): Hooks[Kind] | undefined {
    if (cls.origin === "unknown") return undefined;
    if (this.absent.length > 0) this.demand(kind, `${cls.module}.${cls.qualname}`);
    const table = (cls.facts ? this.all : this.forSource).table(kind);
    return table.size > 0 ? table.get(`${cls.module}.${cls.qualname}`) : undefined;
  }

  /** The hooks of the classes in an order, in that order. */
  along<Kind extends keyof Hooks>(kind: Kind, order: readonly PyClass[]): Hooks[Kind][] {
    return order.map((cls) => this.ofClass(kind, cls)).filter((hook) => hook !== undefined);
  }

  ofFunction({ node, scope }: PyFunction): Hooks["functions"] | undefined {
    this.demand("functions", scope.module.name);
    const table = this.forSource.table("functions");
    if (table.size === 0 || node.kind !== "def") return undefined;
    return table.get(`${scope.module.name}.${scope.prefix}${node.name}`);
  }

  /** No answer is ever given without a plugin that could have changed it. */
  private demand(kind: keyof Hooks | "generics", key: string): void {
    for (const library of this.absent) {
      if (mayHaveHook(library, kind, key)) throw new LibraryWanted(library);
    }
  }
}
