import type { Version } from "../core/queries/diff/versions";
import { inputReader, type Input, type InputOptions } from "../sources/disk/input";
import { pathsAsImported } from "../sources/packageName";
import { isPython } from "../sources/paths";
import { Questions, type Supervisor } from "./questions";

/** A version that is compared is often a copy, in a folder that is not named as its package is. */
export function versionOf(
  input: Input,
  { python }: InputOptions,
  supervise?: Supervisor,
): Promise<Version> {
  const renamed = pathsAsImported(input.files);
  const files = input.files.map((file) => ({ ...file, path: renamed(file.path) }));
  const shownPaths = new Map([...input.shownPaths].map(([path, name]) => [renamed(path), name]));
  return new Questions(
    { ...input, files, shownPaths },
    python,
    { isTerse: false },
    supervise,
  ).version();
}

/** The same paths, as a commit has them. */
export async function versionAt(
  revision: string,
  options: InputOptions,
  supervise?: Supervisor,
): Promise<Version> {
  const { withCommit } = await import("../sources/disk/git/commit");
  return withCommit(revision, options, async (inCopy) => {
    const input = (await inputReader(inCopy))();
    // A path with no Python files yet is no fault: all of its classes are new.
    const problems = input.problems.filter(
      ({ path }) => !inCopy.paths.includes(path) || isPython(path),
    );
    if (input.files.length === 0) return { classes: new Map(), diagnostics: [], unread: problems };
    return new Questions(
      { ...input, problems },
      options.python,
      { isTerse: false },
      supervise,
    ).version();
  });
}
