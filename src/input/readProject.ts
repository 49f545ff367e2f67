import { cannotRead, type Project, type RawFile, type ReadProblem } from "../model/project";
import { unpack, type Unpacked } from "./archive";
import { decodeSource } from "./decode";
import { isArchive, isEnvironmentMarker, ownPythonFiles } from "./paths";

/** Turns chosen files into Python text, in path order. What cannot be read costs no other file. */
export function readProject(entries: readonly RawFile[]): Project {
  const own = ownPythonFiles(entries.map(({ path }) => path));
  const parts = entries
    .filter(({ path }) => own.has(path) || (!path.includes("/") && !isEnvironmentMarker(path)))
    .map((file): Unpacked =>
      isArchive(file.path) ? unpack(file) : { files: [file], problems: [] },
    );

  const texts = new Map<string, string>();
  const problems: ReadProblem[] = parts.flatMap((part) => part.problems);
  for (const { path, bytes } of parts.flatMap((part) => part.files)) {
    const decoded = decodeSource(bytes);
    if ("reason" in decoded) problems.push(cannotRead(path, decoded.reason));
    else if ((texts.get(path) ?? decoded.text) === decoded.text) texts.set(path, decoded.text);
    else problems.push({ path, message: `Two files are named ${path}. Only the first is read.` });
  }
  const files = [...texts].map(([path, text]) => ({ path, text }));
  return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), problems };
}
