import type { SourceFile } from "../../../core/model/source";
import type { Work } from "./work";

const CHARACTERS_PER_TASK = 2_000_000;

/** An edit leaves the other files' objects as they are, so only one text is read again. */
const known = new WeakMap<SourceFile, string>();

/** Two multiplicative hashes of 32 bits. The browser's own digests are not synchronous. */
function hash(text: string): string {
  let first = 0x811c9dc5;
  let second = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    first = Math.imul(first ^ unit, 0x01000193);
    second = Math.imul(second + unit, 0x9e3779b1) ^ (second >>> 15);
  }
  return `${(first >>> 0).toString(36)}.${(second >>> 0).toString(36)}`;
}

function hashOfFile(file: SourceFile): string {
  const digest = known.get(file) ?? hash(`${file.path}\n${file.text}`);
  known.set(file, digest);
  return digest;
}

/** A short text that is the same for the same code, whatever its view. */
export function digestOf({ files, python }: Pick<Work, "files" | "python">): string {
  return hash([python, ...files.map(hashOfFile)].join());
}

/** Reads the files in short tasks, so that a large project's first save does not hold up the page. */
export async function prepareDigest(files: readonly SourceFile[]): Promise<void> {
  let characters = 0;
  for (const file of files) {
    hashOfFile(file);
    characters += file.text.length;
    if (characters < CHARACTERS_PER_TASK) continue;
    characters = 0;
    await new Promise((resolve) => setTimeout(resolve));
  }
}
