import { checkProjectSize, PROJECT_TOKEN_LIMIT, tooMany } from "../model/limits";
import { mapWithPauses, type Pause } from "../model/pause";
import type { SearchFolder, SourceFile } from "../model/source";
import { treeOf, type SourceTree } from "../modules/folders";
import { parseNamed } from "../syntax/parse";
import type { ParsedFile } from "../syntax/tree";

/** Parses only the files whose text has changed, and keeps only those of the latest request. */
export class ParseCache {
  private files = new Map<string, ParsedFile>();

  async parseAll(
    files: readonly SourceFile[],
    pause: Pause,
  ): Promise<ReadonlyMap<string, ParsedFile>> {
    checkProjectSize(
      "The project",
      files.map(({ text }) => text.length),
    );
    let tokens = 0;
    const parsed = await mapWithPauses(files, pause, ({ path, text }) => {
      const known = this.files.get(path);
      const file = known?.text === text ? known : parseNamed(path, text);
      tokens += file.tokenCount;
      if (tokens > PROJECT_TOKEN_LIMIT) throw tooMany("The project", PROJECT_TOKEN_LIMIT, "tokens");
      return [path, file] as const;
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
    const parsed = known?.text === text ? known : parseNamed(path, text);
    this.files.set(path, parsed);
    return parsed;
  }
}
