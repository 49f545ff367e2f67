const PASSED_OVER = new Set([
  ".eggs",
  ".git",
  ".hg",
  ".ipynb_checkpoints",
  ".mypy_cache",
  ".nox",
  ".pytest_cache",
  ".ruff_cache",
  ".svn",
  ".tox",
  ".venv",
  "__MACOSX",
  "__pycache__",
  "dist-packages",
  "node_modules",
  "site-packages",
]);

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function isPassedOver(folderName: string): boolean {
  return PASSED_OVER.has(folderName);
}

export function isArchive(path: string): boolean {
  return /\.(zip|whl|tar\.gz|tgz)$/i.test(path);
}

/** macOS keeps a file's metadata in `._name`, and Emacs its lock in `.#name`. */
export function isPython(path: string): boolean {
  return /\.pyw?$/.test(path) && !/^\.[_#]/.test(nameOf(path));
}

const ENVIRONMENT_MARKER = /(?<=^|\/)(pyvenv\.cfg|conda-meta(\/[^/]*)?)$/;

/** The folder that holds `pyvenv.cfg` or `conda-meta` is an environment, whatever its name. */
export function isEnvironmentMarker(path: string): boolean {
  return ENVIRONMENT_MARKER.test(path);
}

/**
 * Whether `readFileSet` has a use for a file. A path with no folder was chosen by itself, so its
 * extension does not matter. An archive inside a folder is mostly a build of that same code.
 */
export function isWanted(path: string): boolean {
  const folders = path.split("/").slice(0, -1);
  if (folders.length === 0) return true;
  return (isPython(path) || isEnvironmentMarker(path)) && !folders.some(isPassedOver);
}

/** The Python files among the contents of a folder or an archive that are the project's own. */
export function ownPythonFiles(paths: readonly string[]): Set<string> {
  const environments = paths
    .filter(isEnvironmentMarker)
    .map((path) => path.replace(ENVIRONMENT_MARKER, ""))
    // `python -m venv .` makes the project's own folder one.
    .filter((folder) => folder && !paths.every((path) => path.startsWith(folder)));
  const isOwn = (path: string): boolean => !environments.some((folder) => path.startsWith(folder));
  return new Set(paths.filter((path) => isPython(path) && isWanted(path) && isOwn(path)));
}
