import {
  cannotRead,
  TOO_LARGE,
  type RawFile,
  type ReadFailure,
  type ReadProblem,
} from "../../core/model/files";
import { checkProjectSize, FILE_SIZE_LIMIT } from "../../core/model/limits";
import { ownPythonFiles } from "../paths";
import type { Entry } from "./entries";
import { openTar } from "./tar";
import { openZip } from "./zip";

export interface Unpacked {
  files: RawFile[];
  problems: ReadProblem[];
}

/** Archivers write backslashes, `./` and absolute paths too. */
function pathOf({ name }: Entry): string {
  return name
    .split(/[\\/]/)
    .filter((part) => !["", ".", ".."].includes(part))
    .join("/");
}

/** The Python files of a zip, a wheel or an sdist, under their paths inside it. Throws if they are past a limit. */
export function unpack(file: RawFile): Unpacked {
  const refuse = (reason: ReadFailure): Unpacked => ({
    files: [],
    problems: [cannotRead(file.path, reason)],
  });
  const archive = /gz$/i.test(file.path) ? openTar(file) : openZip(file);
  if (typeof archive === "string") return refuse(archive);
  const own = ownPythonFiles(archive.entries.map(pathOf));
  const entries = archive.entries.filter((entry) => own.has(pathOf(entry)));
  if (entries.length === 0) return refuse("it holds no Python files");
  const fitting = entries.filter(({ size }) => size <= FILE_SIZE_LIMIT);
  checkProjectSize(
    file.path,
    fitting.map(({ size }) => size),
  );

  const contentOf = archive.extract(fitting);
  const unpacked: Unpacked = { files: [], problems: [] };
  for (const entry of entries) {
    const bytes = entry.size > FILE_SIZE_LIMIT ? TOO_LARGE : contentOf(entry);
    if (bytes instanceof Uint8Array) unpacked.files.push({ path: pathOf(entry), bytes });
    else unpacked.problems.push(cannotRead(pathOf(entry), bytes));
  }
  return unpacked;
}
