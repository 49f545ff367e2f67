import { delimiter, resolve } from "node:path";
import { InputError } from "../../core/model/errors";
import { withEditableInstalls } from "./editable";
import { environmentsFor, isEnvironment, sitePackagesOf } from "./environments";
import { DiskFolder, statOf } from "./files";

/** In the order of the search: those named, those that hold the input, `PYTHONPATH`, the environment. */
export function searchPath(
  named: readonly string[],
  holders: readonly string[],
  { found, active } = environmentsFor([], named),
): DiskFolder[] {
  const missing = named.find((folder) => !statOf(folder)?.isDirectory());
  if (missing) throw new InputError(`--search-path takes a folder, and ${missing} is not one.`);
  const environment = found ?? active;
  const inVariable = process.env.PYTHONPATH ? process.env.PYTHONPATH.split(delimiter) : [];
  const folders = [
    ...named
      .flatMap((folder) => (isEnvironment(folder) ? sitePackagesOf(folder) : folder))
      .flatMap(withEditableInstalls),
    ...[...holders, ...inVariable].map((path) => new DiskFolder(resolve(path))),
    ...(environment ? sitePackagesOf(environment).flatMap(withEditableInstalls) : []),
  ];
  return [...new Map(folders.map((folder) => [folder.root, folder])).values()];
}
