import { isDeepStrictEqual } from "node:util";
import { isCompiled, type SearchFolder, type SourceFile } from "../../core/model/source";

/** A listing that tells which names it is asked about. */
class WatchedListing extends Set<string> {
  constructor(
    names: Iterable<string>,
    private readonly onAsked: (name: string) => void,
  ) {
    super(names);
  }

  override has(name: string): boolean {
    this.onAsked(name);
    return super.has(name);
  }
}

/**
 * Notes what an analysis takes from the search path, so that a page with no disk can repeat it.
 * A module that is only looked for counts too, as `try: import x` turns on its being there.
 */
export class DependencyRecorder {
  private readonly texts = new Map<string, string>();

  /** For each folder of the search path, the listings and the files that were read. */
  private readonly seen: {
    listings: Map<string, WatchedListing>;
    files: Map<string, string | null>;
  }[] = [];
  readonly folders: SearchFolder[];

  constructor(searchPath: readonly SearchFolder[]) {
    this.folders = searchPath.map((folder) => this.record(folder));
  }

  /** Whether a fresh reading of the search path gives all that this one has given. */
  holdsFor(searchPath: readonly SearchFolder[]): boolean {
    return (
      searchPath.length === this.seen.length &&
      this.seen.every(({ listings, files }, index) => {
        const folder = searchPath[index];
        return (
          [...listings].every(([path, names]) =>
            isDeepStrictEqual([...names], [...(folder?.list(path) ?? [])]),
          ) && [...files].every(([path, text]) => folder?.read(path) === text)
        );
      })
    );
  }

  get dependencies(): SourceFile[] {
    return [...this.texts].map(([path, text]) => ({ path, text }));
  }

  private record(folder: SearchFolder): SearchFolder {
    const [listings, files] = [new Map<string, WatchedListing>(), new Map<string, string | null>()];
    this.seen.push({ listings, files });
    return {
      list: (path) => {
        const listing =
          listings.get(path) ??
          new WatchedListing(folder.list(path), (name) => this.noteModule(folder, path, name));
        listings.set(path, listing);
        return listing;
      },
      read: (path) => files.set(path, folder.read(path)).get(path) ?? null,
    };
  }

  private noteModule(folder: SearchFolder, parent: string, name: string): void {
    if (!/\.pyi?$/.test(name) || this.texts.has(parent + name)) return;
    const names = folder.list(parent);
    if (names.has(name)) {
      const text = folder.read(parent + name);
      if (text !== null) this.texts.set(parent + name, text);
      return;
    }
    if (!name.endsWith(".py")) return;
    const stem = name.slice(0, -"py".length);
    const compiled = [...names].find((other) => other.startsWith(stem) && isCompiled(other));
    if (compiled) this.texts.set(parent + compiled, "");
  }
}
