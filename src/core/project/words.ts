import { perFile } from "./perFile";
import type { ProjectText } from "./texts";

// A Bloom filter of each file's words spares most files a scan for a name.

const IS_WORD_CHARACTER = Array.from({ length: 128 }, (_, code) =>
  /\w/.test(String.fromCharCode(code)),
);

function forEachWordHash(text: string, visit: (hash: number) => void): void {
  let hash = 0;
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : 0;
    if (code < 128 && IS_WORD_CHARACTER[code]) hash = Math.imul(hash ^ code, 0x01000193) >>> 1;
    else if (hash !== 0) {
      visit(hash);
      hash = 0;
    }
  }
}

/** It has a bit for each character of the text, which is some tens for each distinct word. */
const filterOf = perFile((file): Uint8Array => {
  const filter = new Uint8Array((file.text.length >> 3) + 1);
  forEachWordHash(file.text, (hash) => {
    const byte = (hash >> 3) % filter.length;
    filter[byte] = (filter[byte] ?? 0) | (1 << (hash & 7));
  });
  return filter;
});

/** At least the files that hold one of the names as a whole word. */
export function filesThatMayHold(
  files: readonly ProjectText[],
  names: readonly string[],
): ProjectText[] {
  const hashesOfNames = names.map((name) => {
    const hashes: number[] = [];
    forEachWordHash(name, (hash) => hashes.push(hash));
    return hashes;
  });
  return files.filter((file) => {
    const filter = filterOf(file);
    const isSet = (hash: number): boolean =>
      ((filter[(hash >> 3) % filter.length] ?? 0) & (1 << (hash & 7))) !== 0;
    return hashesOfNames.some((hashes) => hashes.every(isSet));
  });
}
