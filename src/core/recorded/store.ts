import { renamed, topOf } from "./borrowing";
import { RecordingFiles, type Bundled, type RecordingReader } from "./files";
import type { Home, Pack, RecordedModule, Recordings } from "./format";
import { GivenFacts } from "./given";
import bundled from "./bundled.json";

const { standard, packs, lenders, builtins } = bundled as Bundled;
const STANDARD = new Set(standard);

/** Names come from the user's code, so `constructor` must not find JavaScript's own. */
function own<Entry>(table: Record<string, Entry> | undefined, name: string): Entry | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

function recordedAs(module: string): string {
  const top = topOf(module);
  return (own(lenders, top) ?? top) + module.slice(top.length);
}

/** The recorded facts, each file read when it is first needed. */
export class RecordingStore implements Recordings {
  private readonly files: RecordingFiles;
  given = new GivenFacts();
  private readonly borrowed = new Map<string, RecordedModule>();

  constructor(read: RecordingReader) {
    this.files = new RecordingFiles(read);
  }

  /** Changes when facts arrive that earlier work had to do without. */
  get revision(): number {
    return this.files.revision;
  }

  shelfOf(module: string): "standard" | "pack" | null {
    if (STANDARD.has(module)) return "standard";
    if (this.isGiven(module)) return "pack";
    if (!this.packOf(module)) return null;
    if (!module.includes(".")) return "pack";
    // Without the index, any module may be there, and its facts are missing.
    return !this.files.index() || this.chunksOf(module).length > 0 ? "pack" : null;
  }

  packOf(module: string): Pack | null {
    if (this.isGiven(module)) return null;
    const top = topOf(module);
    const lender = own(lenders, top);
    const title = own(packs, lender ?? top);
    return title === undefined ? null : { title, isBorrowed: lender !== undefined };
  }

  isGiven(module: string): boolean {
    return this.given.importable.has(module) && !STANDARD.has(module);
  }

  module(name: string): RecordedModule | undefined {
    if (this.isGiven(name)) return this.given.module(name);
    const shipped = this.shipped(name);
    if (shipped) return this.given.completing(name, shipped, STANDARD.has(name));
    return STANDARD.has(name) ? undefined : this.given.module(name);
  }

  private shipped(name: string): RecordedModule | undefined {
    if (name === "builtins") return builtins;
    if (recordedAs(name) !== name) return this.borrow(name);
    const [home] = this.chunksOf(name);
    const chunk = home === undefined ? undefined : this.files.chunk(home);
    if (!chunk) this.prefetch(name);
    return own(chunk, name);
  }

  homeOf(name: string): Home | null {
    const home = own(this.files.index()?.homes, name);
    return home ? { module: home[0], name: home[1] ?? null } : null;
  }

  /**
   * Runs `task` until it has had all the facts that it asks for and that can be loaded. The
   * `expected` modules are loaded beforehand, so that once is usually enough.
   */
  async supply<Result>(
    expected: readonly string[],
    task: () => Result | Promise<Result>,
  ): Promise<Result> {
    this.files.retryFailures();
    const recorded = expected.filter((name) => name !== "builtins" && this.shelfOf(name));
    // The first round may bring only the index.
    do recorded.forEach((name) => this.prefetch(name));
    while (await this.files.settle());
    let result: Result;
    do result = await task();
    while (await this.files.settle());
    return result;
  }

  private borrow(name: string): RecordedModule | undefined {
    const lent = recordedAs(name);
    const facts = this.borrowed.has(name) ? undefined : this.module(lent);
    if (facts) this.borrowed.set(name, renamed(facts, topOf(lent), topOf(name)));
    return this.borrowed.get(name);
  }

  private chunksOf(module: string): string[] {
    return own(this.files.index()?.chunks, recordedAs(module)) ?? [];
  }

  /** Asking for all the chunks at once saves a round of loading for each ancestor. */
  private prefetch(module: string): void {
    for (const chunk of this.chunksOf(module)) this.files.request(chunk);
  }
}
