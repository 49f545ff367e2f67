import { treeOf, type SourceTree } from "../analysis/modules/folders";
import { mapWithPauses, type Pause } from "../model/pause";
import type { SearchFolder, SourceFile } from "../model/source";
import type { ParsedFile } from "../model/syntax";
import { parse } from "../syntax/parse";

/** Parses only the files whose text has changed, and keeps only those of the latest request. */
export class ParseCache {
  private files = new Map<string, ParsedFile>();

  async parseAll(
    files: readonly SourceFile[],
    pause: Pause,
  ): Promise<ReadonlyMap<string, ParsedFile>> {
    const parsed = await mapWithPauses(files, pause, ({ path, text }) => {
      const known = this.files.get(path);
      return [path, known?.text === text ? known : parse(text)] as const;
    });
    return (this.files = new Map(parsed));
  }
}

/** Parses the modules of the search path, each only when it is imported. */
export class DependencyCache {
  private readonly files = new Map<string, ParsedFile>();

  trees(given: readonly SourceFile[], folders: readonly SearchFolder[]): SourceTree[] {
    const texts = new Map(given.map(({ path, text }) => [path, text]));
    return [
      treeOf(texts.keys(), (path) => this.parse(path, texts.get(path) ?? null)),
      ...folders.map((folder): SourceTree => ({
        list: (path) => folder.list(path),
        parse: (path) => this.parse(path, folder.read(path)),
      })),
    ];
  }

  private parse(path: string, text: string | null): ParsedFile | null {
    if (text === null) return null;
    const known = this.files.get(path);
    const parsed = known?.text === text ? known : parse(text);
    this.files.set(path, parsed);
    return parsed;
  }
}
