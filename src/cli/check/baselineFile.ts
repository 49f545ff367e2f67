import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../core/model/errors";
import { reasonOf } from "../../sources/disk/files";
import { STANDARD_INPUT_FILE } from "../../sources/disk/input";
import { isArchive, isPython } from "../../sources/paths";
import { ENTRY_FIELDS, type Entry, type PathNamer } from "./baseline";

const VERSION = 1;

/** Paths start at the baseline's folder, so it holds in any checkout and working directory. */
export function pathsFrom(baseline: string, hasStandardInput: boolean): PathNamer {
  const folder = dirname(withRealFolder(resolve(baseline)));
  return ({ file, path = file }) =>
    hasStandardInput && path === STANDARD_INPUT_FILE
      ? path
      : relative(folder, withRealFolder(resolve(path))).replaceAll(sep, "/");
}

export function readBaseline(file: string): Entry[] {
  const remedy = `Make one with --write-baseline ${file}.`;
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch (error) {
    throw new InputError(`Cannot read the baseline ${file}: ${reasonOf(error)}. ${remedy}`);
  }
  const entries = entriesIn(text.trim());
  if (!entries) throw new InputError(`${file} is not a baseline, or is damaged. ${remedy}`);
  return entries;
}

export function writeBaseline(file: string, findings: readonly Entry[]): void {
  // The flag takes the next word, which may have been meant as a PATH.
  if (isPython(file) || isArchive(file) || file.endsWith(".ipynb"))
    throw new InputError(`--write-baseline takes the baseline's name, and ${file} is for code.`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${JSON.stringify({ version: VERSION, findings }, null, 2)}\n`);
  } catch (error) {
    throw new InputError(`Cannot write the baseline ${file}: ${reasonOf(error)}.`);
  }
}

function entriesIn(text: string): Entry[] | null {
  try {
    const { version, findings }: Record<string, unknown> = JSON.parse(text);
    const isRight = version === VERSION && Array.isArray(findings) && findings.every(isEntry);
    return isRight ? findings : null;
  } catch {
    return null;
  }
}

function isEntry(value: unknown): value is Entry {
  return ENTRY_FIELDS.every((field) => typeof Reflect.get(Object(value), field) === "string");
}

/** Resolves links as far down as the folders exist. */
function withRealFolder(location: string): string {
  const folder = dirname(location);
  if (folder === location) return location;
  try {
    return join(realpathSync(folder), basename(location));
  } catch {
    return join(withRealFolder(folder), basename(location));
  }
}
