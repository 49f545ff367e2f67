import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { statOf } from "./files";
import type { InputOptions } from "./input";
import type { Settings } from "./settingsTable";

function nearestProjectFile(path: string): string | null {
  for (let folder = resolve(path); ; folder = dirname(folder)) {
    const file = join(folder, "pyproject.toml");
    if (statOf(file)?.isFile()) return file;
    if (folder === dirname(folder)) return null;
  }
}

/** `[tool.mroscope]` of the `pyproject.toml` in or nearest above a path. Throws if it is wrong. */
export async function readSettings(path: string | undefined): Promise<Settings> {
  const file = path === undefined ? null : nearestProjectFile(path);
  const text = file ? readFileSync(file, "utf8") : "";
  // Other tools' tables are not ours to judge, and the parser takes time to load.
  if (!file || !/^[^#\n]*mroscope["'\s]*[.\]=]/m.test(text)) return {};
  const { settingsIn } = await import("./settingsTable");
  const fromHere = (name: string): string =>
    relative("", resolve(dirname(file), name)).replaceAll(sep, "/") || ".";
  return settingsIn(text, fromHere("pyproject.toml"), fromHere);
}

/** `isGiven` tells the options that the caller has set, which win. */
export function withSettings<Options extends InputOptions>(
  options: Options,
  settings: Settings,
  isGiven: (key: "python" | "search-path" | "exclude" | "facts") => boolean,
): Options {
  const { python, "search-path": searchFolders, exclude: excluded, facts, loaders } = settings;
  return {
    ...options,
    ...(python && !isGiven("python") && { python }),
    ...(searchFolders && !isGiven("search-path") && { searchFolders }),
    ...(excluded && !isGiven("exclude") && { excluded }),
    ...(facts && !isGiven("facts") && { facts }),
    loaders,
  };
}
