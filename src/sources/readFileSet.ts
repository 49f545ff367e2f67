import {
  cannotRead,
  type FileSet,
  type ProjectFile,
  type RawFile,
  type ReadProblem,
} from "../core/model/files";
import { checkProjectSize, FILE_SIZE_LIMIT } from "../core/model/limits";
import { unpack, type Unpacked } from "./archive/unpack";
import { isArchive, isEnvironmentMarker, ownPythonFiles } from "./paths";
import type { Repaired } from "./repair/repair";
import { decodeSource } from "./text/decode";

/**
 * Turns chosen files into Python text, in path order. What cannot be read costs no other file.
 * `readAlone` reads the files that are in no folder and no archive.
 */
export function readFileSet(
  entries: readonly RawFile[],
  readAlone: (bytes: Uint8Array) => Repaired = decodeSource,
): FileSet {
  const alone = new Set(entries.filter(({ path }) => !path.includes("/")));
  const own = ownPythonFiles(entries.map(({ path }) => path));
  const parts = entries
    .filter(({ path }) => own.has(path) || (!path.includes("/") && !isEnvironmentMarker(path)))
    .map((file): Unpacked =>
      isArchive(file.path) ? unpack(file) : { files: [file], problems: [] },
    );

  const raw = parts.flatMap((part) => part.files);
  const sizes = raw.map(({ bytes }) => bytes.length).filter((size) => size <= FILE_SIZE_LIMIT);
  checkProjectSize("The project", sizes);

  const read = new Map<string, ProjectFile>();
  const problems: ReadProblem[] = parts.flatMap((part) => part.problems);
  for (const file of raw) {
    const { path, bytes } = file;
    const decoded = alone.has(file) ? readAlone(bytes) : decodeSource(bytes);
    if ("reason" in decoded) problems.push(cannotRead(path, decoded.reason));
    else if ((read.get(path) ?? decoded).text === decoded.text)
      read.set(path, { path, ...decoded });
    else problems.push({ path, message: `Two files are named ${path}. Only the first is read.` });
  }
  const files = [...read.values()];
  return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), problems };
}
