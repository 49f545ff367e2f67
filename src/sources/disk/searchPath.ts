import { join, resolve } from "node:path";
import { InputError } from "../../core/model/errors";
import { DiskFolder, statOf } from "./files";

/** In the order of the search: those named, those that hold the input, the active environment. */
export function searchPath(named: readonly string[], holders: readonly string[]): DiskFolder[] {
  const missing = named.find((folder) => !statOf(folder)?.isDirectory());
  if (missing) throw new InputError(`--search-path takes a folder, and ${missing} is not one.`);
  const environment = process.env.VIRTUAL_ENV || process.env.CONDA_PREFIX;
  const folders = [
    ...named.flatMap(withEditableInstalls),
    ...holders,
    ...(environment ? sitePackagesOf(environment).flatMap(withEditableInstalls) : []),
  ];
  return [...new Set(folders.map((path) => resolve(path)))].map((path) => new DiskFolder(path));
}

function sitePackagesOf(environment: string): string[] {
  const versions = [...new DiskFolder(environment).list("lib/")].filter((name) =>
    /^(python|pypy)[\d.]+t?\/$/.test(name),
  );
  return [...versions.map((version) => `lib/${version}`), "Lib"]
    .map((folder) => join(environment, folder, "site-packages"))
    .filter((folder) => statOf(folder)?.isDirectory());
}

/** `pip install -e` leaves a `.pth` file whose lines are more folders to search. */
function withEditableInstalls(location: string): string[] {
  const folder = new DiskFolder(location);
  const added = [...folder.list("")]
    .filter((name) => name.endsWith(".pth"))
    .flatMap((name) => folder.read(name)?.split(/\r?\n/) ?? [])
    .filter((line) => line.trim() && !/^(#|import\s)/.test(line));
  return [location, ...added.map((line) => resolve(location, line.trim()))];
}
