import { unzipSync, type UnzipFileInfo, type Unzipped } from "fflate";
import {
  cannotRead,
  TOO_LARGE,
  type RawFile,
  type ReadFailure,
  type ReadProblem,
} from "../../core/model/files";
import { checkProjectSize, FILE_SIZE_LIMIT } from "../../core/model/limits";
import { ownPythonFiles } from "../paths";
import { checksumOf, listedChecksums } from "./checksums";

export interface Unpacked {
  files: RawFile[];
  problems: ReadProblem[];
}

/** The Python files of a zip or a wheel, under their paths inside it. Throws if they are past a limit. */
export function unpack(archive: RawFile): Unpacked {
  const refuse = (reason: ReadFailure): Unpacked => ({
    files: [],
    problems: [cannotRead(archive.path, reason)],
  });
  const listed = listEntries(archive.bytes);
  if (!listed) return refuse("it is damaged, or not a zip archive");
  const own = ownPythonFiles(listed.map(({ name }) => pathOf(name)));
  const entries = listed.filter(({ name }) => own.has(pathOf(name)));
  if (entries.length === 0) return refuse("it holds no Python files");
  const fitting = entries.filter(({ originalSize }) => originalSize <= FILE_SIZE_LIMIT);
  checkProjectSize(
    archive.path,
    fitting.map(({ originalSize }) => originalSize),
  );

  const contents = extract(archive.bytes, fitting);
  const checksums = listedChecksums(archive.bytes);
  const unpacked: Unpacked = { files: [], problems: [] };
  for (const { name, originalSize } of entries) {
    const path = pathOf(name);
    const bytes = contents[name];
    const reason =
      originalSize > FILE_SIZE_LIMIT ? TOO_LARGE : `it is damaged or encrypted in ${archive.path}`;
    if (bytes && checksums.has(checksumOf(bytes))) unpacked.files.push({ path, bytes });
    else unpacked.problems.push(cannotRead(path, reason));
  }
  return unpacked;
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

/** Archivers write backslashes, `./` and absolute paths too. */
function pathOf(entryName: string): string {
  return entryName
    .split(/[\\/]/)
    .filter((part) => !["", ".", ".."].includes(part))
    .join("/");
}
