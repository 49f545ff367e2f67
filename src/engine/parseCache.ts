import { treeOf, type SourceTree } from "../analysis/modules/folders";
import {
  checkProjectSize,
  FILE_SIZE_LIMIT,
  LimitError,
  PROJECT_TOKEN_LIMIT,
  TOO_LARGE,
  tooMany,
} from "../model/limits";
import { mapWithPauses, type Pause } from "../model/pause";
import { cannotRead } from "../model/project";
import type { SearchFolder, SourceFile } from "../model/source";
import type { ParsedFile } from "../model/syntax";
import { parse } from "../syntax/parse";

/** Parses a file, and names it if it is past a limit. */
export function parseNamed(path: string, text: string): ParsedFile {
  if (text.length > FILE_SIZE_LIMIT) throw new LimitError(cannotRead(path, TOO_LARGE).message);
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof LimitError
      ? new LimitError(cannotRead(path, error.message).message)
      : error;
  }
}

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
