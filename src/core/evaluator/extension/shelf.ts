import type { Hooks, Library, Plugin } from "./plugin";

/** Ends a run that asked for a hook too early. It is run again once the library has loaded. */
export class LibraryWanted extends Error {
  constructor(readonly library: Library) {
    super("A library's plugins have yet to be loaded.");
  }
}

export function mayHaveHook(
  { names, kinds }: Library,
  kind: keyof Hooks | "generics",
  key: string,
): boolean {
  const leads = (name: string): boolean =>
    key.startsWith(name) && (key.length === name.length || key[name.length] === ".");
  return Boolean(kinds?.includes(kind)) || names.some(leads);
}

/** Knows which libraries' plugins have been loaded. */
export class PluginShelf {
  private readonly loaded = new Map<Library, readonly Plugin[]>();

  private libraries: readonly Library[];

  constructor(private readonly builtIn: readonly Library[]) {
    this.libraries = builtIn;
  }

  /** Takes those that come from a project's settings, in the place of any earlier ones. */
  configure(own: readonly Library[]): void {
    this.libraries = [...this.builtIn, ...own];
  }

  /** In the libraries' order, whichever came first. */
  get plugins(): Plugin[] {
    return this.libraries.flatMap((library) => this.loaded.get(library) ?? []);
  }

  get absent(): Library[] {
    return this.libraries.filter((library) => !this.loaded.has(library));
  }

  async load(libraries: readonly Library[]): Promise<void> {
    await Promise.all(libraries.map(async (each) => this.loaded.set(each, await each.load())));
  }
}
