import { unzipSync, type UnzipFileInfo, type Unzipped } from "fflate";
import type { RawFile } from "../../core/model/files";
import { FILE_SIZE_LIMIT } from "../../core/model/limits";
import { checksumOf, listedChecksums } from "./checksums";
import type { Archive, Entry } from "./entries";

const [STORED, DEFLATED] = [0, 8];
const AES = 99;
const COMPRESSIONS = new Map([
  [9, "Deflate64"],
  [12, "bzip2"],
  [14, "LZMA"],
  [93, "Zstandard"],
  [95, "XZ"],
  [98, "PPMd"],
]);

/** Gives why it cannot be read, if it is no zip. */
export function openZip({ path, bytes }: RawFile): Archive | string {
  const listed = listEntries(bytes);
  if (!listed) return "it is damaged, or not a zip archive";
  const infos = new Map(
    listed.map((info): [Entry, UnzipFileInfo] => [
      { name: nameOf(info), size: info.originalSize },
      info,
    ]),
  );
  return {
    entries: [...infos.keys()],
    extract(wanted) {
      const readable = wanted.flatMap((entry) => infos.get(entry) ?? []).filter(isSupported);
      const contents = extract(bytes, readable);
      const checksums = listedChecksums(bytes);
      return (entry) => {
        const info = infos.get(entry);
        const content = info && contents[info.name];
        if (content && checksums.has(checksumOf(content))) return content;
        if (!info || isSupported(info) || info.compression === AES)
          return `it is damaged or encrypted in ${path}`;
        const method = COMPRESSIONS.get(info.compression) ?? `method ${info.compression}`;
        return `${path} compresses it with ${method}, and only Deflate is supported`;
      };
    },
  };
}

function isSupported({ compression }: UnzipFileInfo): boolean {
  return compression === STORED || compression === DEFLATED;
}

/** Many archivers write UTF-8 without the flag that says so, and such a name is read as Latin-1. */
function nameOf({ name }: UnzipFileInfo): string {
  const codes = Array.from(name, (character) => character.charCodeAt(0));
  if (codes.every((code) => code < 0x80) || codes.some((code) => code > 0xff)) return name;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(codes));
  } catch {
    return name;
  }
}

function listEntries(bytes: Uint8Array): UnzipFileInfo[] | null {
  const entries: UnzipFileInfo[] = [];
  const note = (entry: UnzipFileInfo): boolean => {
    if (!entry.name.endsWith("/")) entries.push(entry);
    return false;
  };
  try {
    unzipSync(bytes, { filter: note });
    return entries;
  } catch {
    return null;
  }
}

/** One bad entry fails a whole pass, so a failed pass is halved until that entry stands alone. */
function extract(bytes: Uint8Array, entries: readonly UnzipFileInfo[]): Unzipped {
  const names = new Set(entries.map(({ name }) => name));
  try {
    return unzipSync(bytes, {
      filter: ({ name, originalSize }) => names.has(name) && originalSize <= FILE_SIZE_LIMIT,
    });
  } catch {
    if (entries.length <= 1) return {};
    const half = Math.ceil(entries.length / 2);
    return { ...extract(bytes, entries.slice(0, half)), ...extract(bytes, entries.slice(half)) };
  }
}
