import type { RecordedModule } from "./format";

/** Gives the text of a file in `public/library`. It throws or rejects if it cannot. */
export type RecordingReader = (file: string) => string | Promise<string>;

/** `bundled.json`: what every program needs, so that a plain one waits for nothing. */
export interface Bundled {
  /** The names of the standard library's modules. */
  standard: string[];
  /** Each pack's name and version, by its top-level module. The index has the other modules. */
  packs: Record<string, string>;
  /** For a package that is read as another, such as PyQt5, the top-level module of that pack. */
  lenders: Record<string, string>;
  builtins: RecordedModule;
}

/** `index.json`. */
export interface Index {
  /** For each module, its own chunk and then those that its classes are built from. */
  chunks: Record<string, string[]>;
  homes: Record<string, [module: string, name?: string]>;
}

/** Any other file: some modules, by name. */
export type Chunk = Record<string, RecordedModule>;

/** Reads each file once, whether the reader answers at once or later. */
export class RecordingFiles {
  private readonly loaded = new Map<string, unknown>();
  private readonly loading = new Map<string, Promise<void>>();
  private readonly failed = new Set<string>();
  /** The files that were asked for and could not be given. */
  private readonly missed = new Set<string>();
  private wasMissed = false;
  /** Grows when a file that was missed arrives. */
  revision = 0;

  constructor(private readonly read: RecordingReader) {}

  index(): Index | undefined {
    return this.get("index") as Index | undefined;
  }

  chunk(name: string): Chunk | undefined {
    return this.get(name) as Chunk | undefined;
  }

  /** Waits for the files that are on their way, and tells whether any was asked for before it came. */
  async settle(): Promise<boolean> {
    const { wasMissed } = this;
    this.wasMissed = false;
    await Promise.all(this.loading.values());
    return wasMissed;
  }

  retryFailures(): void {
    const failed = [...this.failed];
    this.failed.clear();
    for (const name of failed) this.request(name);
  }

  /** Starts to load a file that may be needed later. */
  request(name: string): void {
    if (!this.loaded.has(name) && !this.loading.has(name) && !this.failed.has(name))
      this.load(name);
    this.wasMissed ||= this.loading.has(name);
  }

  private get(name: string): unknown {
    this.request(name);
    if (!this.loaded.has(name)) this.missed.add(name);
    return this.loaded.get(name);
  }

  private load(name: string): void {
    const keep = (text: string): void => {
      this.loaded.set(name, JSON.parse(text));
      if (this.missed.delete(name)) this.revision++;
    };
    const fail = (): void => void this.failed.add(name);
    const finish = (): void => void this.loading.delete(name);
    try {
      const text = this.read(`${name}.json`);
      if (typeof text === "string") keep(text);
      else this.loading.set(name, text.then(keep).catch(fail).finally(finish));
    } catch {
      fail();
    }
  }
}
