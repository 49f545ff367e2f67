import type { Home, Library, LibraryModule } from "../model/library";
import bundled from "./bundled.json";
import { LibraryFiles, type Bundled, type LibraryReader } from "./files";

const { shelves, builtins } = bundled as Bundled;

/** Names come from the user's code, so `constructor` must not find JavaScript's own. */
function own<Entry>(table: Record<string, Entry> | undefined, name: string): Entry | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** The recorded facts, each file read when it is first needed. */
export class RecordedLibrary implements Library {
  private readonly files: LibraryFiles;

  constructor(read: LibraryReader) {
    this.files = new LibraryFiles(read);
  }

  shelfOf(module: string): "standard" | "pack" | null {
    const [top = ""] = module.split(".", 1);
    const shelf = own(shelves, top) ?? null;
    if (!shelf || top === module) return shelf;
    const index = top === "builtins" ? undefined : this.files.index();
    return own(index?.chunks, module) && !index?.unimportable.includes(module) ? shelf : null;
  }

  module(name: string): LibraryModule | undefined {
    if (name === "builtins") return builtins;
    // Asking for all of them at once saves a round of loading for each ancestor.
    const chunks = own(this.files.index()?.chunks, name)?.map((chunk) => this.files.chunk(chunk));
    return own(chunks?.[0], name);
  }

  homeOf(name: string): Home | null {
    const home = own(this.files.index()?.homes, name);
    return home ? { module: home[0], name: home[1] ?? null } : null;
  }

  /**
   * Runs `task` until it has had all the facts that it asks for and that can be loaded. The
   * `expected` modules are loaded beforehand, so that once is usually enough.
   */
  async supply<Result>(expected: readonly string[], task: () => Result): Promise<Result> {
    this.files.forgetFailures();
    do {
      for (const name of expected) if (this.shelfOf(name)) this.module(name);
    } while (await this.files.settle());
    let result: Result;
    do result = task();
    while (await this.files.settle());
    return result;
  }
}
