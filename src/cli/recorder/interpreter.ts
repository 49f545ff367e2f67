import { join } from "node:path";
import { statOf } from "../../sources/disk/files";

const IN_ENVIRONMENT = ["bin/python", "Scripts/python.exe", "python.exe"];

/** That of the active environment, or else of this folder's, or else the system's. */
export function defaultInterpreter(): string {
  const { VIRTUAL_ENV, CONDA_PREFIX } = process.env;
  const found = [VIRTUAL_ENV, ".venv", "venv", CONDA_PREFIX]
    .flatMap((root) => (root ? IN_ENVIRONMENT.map((path) => join(root, path)) : []))
    .find((path) => statOf(path)?.isFile());
  return found ?? (process.platform === "win32" ? "python" : "python3");
}
