import { parse } from "smol-toml";
import { codesIn } from "../../core/model/codes";
import type { DiagnosticCode } from "../../core/model/diagnostics";
import { errorMessage, InputError } from "../../core/model/errors";
import type { Loaders } from "../../core/model/loaders";
import { nearestOf } from "../../core/model/nearest";
import type { PythonVersion } from "../../core/model/source";

/** By the names of the options. Paths open from the working directory. */
export interface Settings {
  python?: PythonVersion;
  "search-path"?: string[];
  exclude?: string[];
  facts?: string[];
  loaders?: Loaders;
  select?: DiagnosticCode[];
  ignore?: DiagnosticCode[];
  baseline?: string;
  "write-baseline"?: string;
}

type Locate = (path: string) => string;
type Refuse = (problem: string) => Error;
/** What a key takes, and how its value is read. Undefined stands for a wrong one. */
type Keys = {
  [Key in keyof Settings]-?: [
    wanted: string,
    (value: unknown, locate: Locate, refuse: Refuse) => Settings[Key],
  ];
};

const TARGET = /^[\w.{}]+(:[\w{}]+)?$/;

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function textsIn(value: unknown): string[] | undefined {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items.every((item): item is string => typeof item === "string" && item !== "")
    ? items
    : undefined;
}

/** A dotted key without quotes makes nested tables. */
function flattened(value: unknown, path: string[] = []): [string, unknown][] {
  if (!isTable(value)) return [[path.join("."), value]];
  return Object.entries(value).flatMap(([key, inner]) => flattened(inner, [...path, key]));
}

function loadersIn(value: unknown): Loaders | undefined {
  const entries = flattened(value).map(
    ([name, targets]) => [name, textsIn(targets) ?? []] as const,
  );
  const isRight = entries.every(
    ([name, targets]) =>
      name.includes(".") && targets.length > 0 && targets.every((target) => TARGET.test(target)),
  );
  return isRight ? Object.fromEntries(entries) : undefined;
}

const CODES: Keys["select"] = [
  "a list of codes",
  (value, _locate, refuse) => {
    const lists = textsIn(value);
    return lists && codesIn(lists, refuse);
  },
];

const FILE: Keys["baseline"] = [
  "a file's name",
  (value, locate) => (typeof value === "string" && value !== "" ? locate(value) : undefined),
];

const KEYS: Keys = {
  python: [
    "2 or 3",
    (value) => ([2, 3] as const).find((version) => String(version) === value || version === value),
  ],
  "search-path": ["a list of folders", (value, locate) => textsIn(value)?.map(locate)],
  // A glob with a slash starts at the file's folder, and one without matches anywhere.
  exclude: [
    "a list of globs",
    (value, locate) => textsIn(value)?.map((glob) => (/\/./.test(glob) ? locate(glob) : glob)),
  ],
  facts: ["a list of files", (value, locate) => textsIn(value)?.map(locate)],
  loaders: ['entries such as "shop.loading.get_class" = "shop.apps.{0}:{1}"', loadersIn],
  select: CODES,
  ignore: CODES,
  baseline: FILE,
  "write-baseline": FILE,
};

function isKey(key: string): key is keyof Settings {
  return Object.hasOwn(KEYS, key);
}

function tableIn(text: string, file: string): unknown {
  try {
    const { tool } = parse(text);
    return isTable(tool) ? (tool.mroscope ?? {}) : {};
  } catch (error) {
    const line = isTable(error) && typeof error.line === "number" ? `:${error.line}` : "";
    throw new InputError(`${file}${line}: ${errorMessage(error).split("\n")[0]}.`);
  }
}

export function settingsIn(text: string, file: string, locate: Locate): Settings {
  const table = tableIn(text, file);
  if (!isTable(table)) throw new InputError(`${file}: tool.mroscope has to be a table.`);
  const entries = Object.entries(table).map(([key, value]) => {
    if (!isKey(key))
      throw new InputError(
        `${file}: [tool.mroscope] has no key ${key}. Did you mean ${nearestOf(key, Object.keys(KEYS))}?`,
      );
    const [wanted, read] = KEYS[key];
    const refuse: Refuse = (problem) =>
      new InputError(`${file}: ${key} in [tool.mroscope]: ${problem}`);
    const setting = read(value, locate, refuse);
    if (setting === undefined)
      throw new InputError(`${file}: ${key} in [tool.mroscope] takes ${wanted}.`);
    return [key, setting];
  });
  return Object.fromEntries(entries);
}
