import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { isEnvironmentMarker } from "../paths";
import { DiskFolder, statOf } from "./files";

const PROJECT_MARKERS = [".git", "pyproject.toml", "setup.py", "manage.py", "requirements.txt"];

function isFolder(location: string): boolean {
  return statOf(location)?.isDirectory() ?? false;
}

export function isEnvironment(location: string): boolean {
  return [...new DiskFolder(location).list("")].some(isEnvironmentMarker);
}

/** The `.venv` or `venv` beside the code, or in a project's folder above it. */
function environmentNear(path: string): string | undefined {
  let folder = isFolder(path) ? resolve(path) : dirname(resolve(path));
  for (let isBeside = true; folder !== dirname(folder); folder = dirname(folder)) {
    const has = (name: string): boolean => statOf(join(folder, name)) !== null;
    const isProjects =
      isBeside || (folder !== homedir() && (folder === resolve() || PROJECT_MARKERS.some(has)));
    const name = isProjects && [".venv", "venv"].find((one) => isEnvironment(join(folder, one)));
    if (name) return join(folder, name);
    if (has(".git")) break;
    isBeside &&= has("__init__.py") || basename(folder) === "src";
  }
  return undefined;
}

export interface Environments {
  /** The project's own, if none was chosen. */
  found?: string;
  active?: string;
}

/** Conda's `base` is active in many a shell without anyone's asking, so it does not count as a choice. */
export function environmentsFor(paths: readonly string[], named: readonly string[]): Environments {
  const { VIRTUAL_ENV, CONDA_PREFIX, CONDA_DEFAULT_ENV } = process.env;
  const active = VIRTUAL_ENV || CONDA_PREFIX;
  const isChosen =
    VIRTUAL_ENV || (CONDA_PREFIX && CONDA_DEFAULT_ENV !== "base") || named.some(isEnvironment);
  const [first] = paths;
  const found = isChosen || first === undefined ? undefined : environmentNear(first);
  return found ? { found } : { active };
}

function librariesIn(prefix: string): string[] {
  const folder = new DiskFolder(prefix);
  const versioned = ["lib/", "local/lib/"].flatMap((lib) =>
    [...folder.list(lib)]
      .filter((name) => /^(python|pypy)[\d.]+t?\/$/.test(name))
      .map((name) => lib + name),
  );
  return [...versioned, "Lib/"];
}

function packageFolders(prefix: string, libraries: readonly string[]): string[] {
  return libraries
    .flatMap((lib) => ["site-packages", "dist-packages"].map((name) => join(prefix, lib, name)))
    .filter(isFolder);
}

/** Its own, and then the user's and the base installation's if `pyvenv.cfg` includes those. */
export function sitePackagesOf(environment: string): string[] {
  const libraries = librariesIn(environment);
  const own = packageFolders(environment, libraries);
  const settings = new DiskFolder(environment).read("pyvenv.cfg") ?? "";
  const home = /^home[ \t]*=(.+)/im.exec(settings)?.[1]?.trim();
  if (!home || !/^include-system-site-packages\s*=\s*true\b/im.test(settings)) return own;
  const base = resolve(environment, home, basename(home) === "bin" ? ".." : "");
  const { PYTHONUSERBASE, PYTHONNOUSERSITE } = process.env;
  const user = PYTHONUSERBASE || join(homedir(), ".local");
  return [
    ...own,
    ...(PYTHONNOUSERSITE ? [] : packageFolders(user, libraries)),
    // Debian keeps what pip installs under `local`, and its own packages under `python3`.
    ...packageFolders(base, [...libraries.map((lib) => `local/${lib}`), ...libraries]),
    ...packageFolders(base, ["lib/python3"]),
  ];
}
