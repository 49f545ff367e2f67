import { strToU8, zip } from "fflate";
import type { SourceFile } from "../../../core/model/source";

/** A link can give a file any path, and no entry may lead out of the folder that it unpacks to. */
function entryName(path: string): string {
  return path
    .split(/[/\\]/)
    .map((part) => (/^\.*$|:/.test(part) ? `_${part.replaceAll(":", "")}` : part))
    .join("/");
}

export function zipOf(files: readonly SourceFile[]): Promise<Uint8Array<ArrayBuffer>> {
  const entries = files.map(({ path, text }) => [entryName(path), strToU8(text)] as const);
  return new Promise((resolve, reject) => {
    zip(Object.fromEntries(entries), (error, bytes) => (error ? reject(error) : resolve(bytes)));
  });
}
