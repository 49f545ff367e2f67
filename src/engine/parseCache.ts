import type { SourceFile } from "../model/source";
import type { ParsedFile } from "../model/syntax";
import { parse } from "../syntax/parse";

/** Parses only the files whose text has changed, and keeps only those of the latest request. */
export class ParseCache {
  private files = new Map<string, ParsedFile>();

  parseAll(files: readonly SourceFile[]): ReadonlyMap<string, ParsedFile> {
    const earlier = this.files;
    this.files = new Map();
    for (const { path, text } of files) {
      const known = earlier.get(path);
      this.files.set(path, known?.text === text ? known : parse(text));
    }
    return this.files;
  }
}
