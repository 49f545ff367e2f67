import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../../core/model/errors";
import { cannotRead } from "../../../core/model/files";
import { isEnvironmentMarker, isPython } from "../../paths";
import { reasonOf, statOf } from "../files";
import type { InputOptions } from "../input";
import { Repository } from "./repository";

function isInside(folder: string, location: string): boolean {
  const path = relative(folder, location);
  return !isAbsolute(path) && path.split(sep)[0] !== "..";
}

function realLocation(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    throw new InputError(cannotRead(path, reasonOf(error)).message);
  }
}

/** What git does not track, such as a submodule or generated code, is taken to be as it is now. */
function writeCommit(
  repository: Repository,
  revision: string,
  copy: string,
  named: readonly string[],
): void {
  const { top } = repository;
  const entries = repository
    .entriesAt(revision)
    .filter(({ path }) => isInside(copy, join(copy, path)));
  const wanted = entries.filter(({ kind, path }) =>
    kind === "file"
      ? isPython(path) || isEnvironmentMarker(path) || named.includes(join(top, path))
      : kind === "link",
  );
  const links = new Map<string, string>();
  for (const { kind, path, bytes } of repository.withContents(wanted)) {
    mkdirSync(dirname(join(copy, path)), { recursive: true });
    if (kind === "file") writeFileSync(join(copy, path), bytes);
    else {
      const target = resolve(top, dirname(path), bytes.toString());
      links.set(path, isInside(top, target) ? join(copy, relative(top, target)) : target);
    }
  }
  const submodules = entries.filter(({ kind }) => kind === "submodule").map(({ path }) => path);
  for (const path of [...submodules, ...repository.ignored()]) {
    if (links.has(path) || !(isPython(path) || statOf(join(top, path))?.isDirectory())) continue;
    mkdirSync(dirname(join(copy, path)), { recursive: true });
    links.set(path, join(top, path));
  }
  // Links come last, so that nothing is written through one.
  for (const [path, target] of links) {
    const location = join(copy, path);
    if (!lstatSync(location, { throwIfNoEntry: false })) symlinkSync(target, location, "junction");
  }
}

/** A glob may start at the working directory, which the copy is not under. */
function globsWithin(globs: readonly string[], paths: readonly string[]): string[] {
  const starts = paths.map((path) => `${relative("", path).replaceAll(sep, "/")}/`);
  return starts.flatMap((start) =>
    globs.filter((glob) => glob.startsWith(start)).map((glob) => glob.slice(start.length) || glob),
  );
}

/**
 * Lends `read` the same options for a temporary copy of a commit's Python files, as imports are
 * read from a disk. The paths that the commit lacks are left out.
 */
export async function withCommit<Result>(
  revision: string,
  options: InputOptions,
  read: (options: InputOptions) => Promise<Result>,
): Promise<Result> {
  const locations = options.paths.map(realLocation);
  const [first = resolve()] = locations;
  const repository = new Repository(statOf(first)?.isDirectory() ? first : dirname(first));
  const { top } = repository;
  const scratch = mkdtempSync(join(tmpdir(), "mroscope-"));
  const copy = join(scratch, basename(top));
  const inCopy = (location: string): string =>
    isInside(top, location) ? join(copy, relative(top, location)) : location;
  const searched = (folder: string): string => {
    const copied = statOf(folder) && inCopy(realLocation(folder));
    return copied && statOf(copied) ? copied : folder;
  };
  try {
    writeCommit(repository, revision, copy, locations);
    return await read({
      ...options,
      paths: locations.map(inCopy).filter(statOf),
      searchFolders: options.searchFolders.map(searched),
      excluded: [...options.excluded, ...globsWithin(options.excluded, options.paths)],
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
