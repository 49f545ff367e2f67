import { parseArgs } from "node:util";
import { codesIn } from "../core/model/codes";
import { InputError } from "../core/model/errors";
import type { InputOptions } from "../sources/disk/input";
import { readSettings, withSettings } from "../sources/disk/settings";
import { withCheckSettings, type CheckOptions } from "./check/options";
import { mistypedCommand } from "./mistyped";

/** Fixed, as the browser keeps saved work for each origin. */
export const DEFAULT_PORT = 6767;
export const FORMATS = [
  "text",
  "json",
  "dot",
  "mermaid",
  "plantuml",
  "svg",
  "tree",
  "flat",
] as const;
const CHECK_FORMATS = ["text", "json", "github", "sarif"] as const;
const DIFF_FORMATS = ["text", "json", "markdown"] as const;
export const IMPORT_SECONDS = 30;
const MOST_SECONDS = 86_400;
const HIGHEST_PORT = 65535;

export type Format = (typeof FORMATS)[number];

export interface ServeCommand extends InputOptions {
  name: "serve";
  port: number;
  open: boolean;
}

export interface ShowCommand extends InputOptions {
  name: "show";
  format: Format;
  className?: string;
  attribute?: string;
  flow?: string;
  brief: boolean;
  members: boolean;
  overrides?: string;
  flat: boolean;
}

export interface CheckCommand extends InputOptions, CheckOptions {
  name: "check";
  format: (typeof CHECK_FORMATS)[number];
}

export interface DiffCommand extends InputOptions {
  name: "diff";
  format: (typeof DIFF_FORMATS)[number];
  /** The commit that the one path is compared with. Without it, the paths are OLD and NEW. */
  revision?: string;
}

export interface RecordCommand {
  name: "record";
  modules: string[];
  output: string;
  interpreter?: string;
  /** How long one module's import may take. */
  seconds: number;
}

export type Command =
  | ServeCommand
  | ShowCommand
  | CheckCommand
  | DiffCommand
  | RecordCommand
  | { name: "lsp" }
  | { name: "help" }
  | { name: "version" };

const OPTIONS = {
  port: { type: "string" },
  "no-open": { type: "boolean" },
  format: { type: "string" },
  class: { type: "string" },
  attribute: { type: "string" },
  flow: { type: "string" },
  brief: { type: "boolean" },
  members: { type: "boolean" },
  overrides: { type: "string" },
  flat: { type: "boolean" },
  select: { type: "string" },
  ignore: { type: "string" },
  baseline: { type: "string" },
  "write-baseline": { type: "string" },
  git: { type: "string" },
  python: { type: "string" },
  "search-path": { type: "string" },
  exclude: { type: "string" },
  facts: { type: "string" },
  output: { type: "string" },
  interpreter: { type: "string" },
  timeout: { type: "string" },
  stdio: { type: "boolean" },
  clientProcessId: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

type OptionName = keyof typeof OPTIONS;
/** Each option that was given, with its values in order. */
type Options = Map<OptionName, string[]>;

const INPUT_OPTIONS: OptionName[] = ["python", "search-path", "exclude", "facts"];

export async function parseCommand(args: string[]): Promise<Command> {
  const { options, positionals } = tokenize(args);
  if (options.has("help")) return { name: "help" };
  if (options.has("version")) return { name: "version" };
  const command = commandOf(positionals, options);
  if (!("paths" in command)) return command;
  // A flag wins over the settings.
  const settings = await readSettings(command.paths[0]);
  const settled = withSettings(command, settings, (key) => options.has(key));
  if (settled.name !== "check") return settled;
  return { ...settled, ...withCheckSettings(settled, settings) };
}

function commandOf(positionals: string[], options: Options): Command {
  const [name, ...paths] = positionals;
  if (name === "show") return showCommand(paths, options);
  if (name === "check") return checkCommand(paths, options);
  if (name === "diff") return diffCommand(paths, options);
  if (name === "lsp") return lspCommand(paths, options);
  if (name === "record") return recordCommand(paths, options);
  const mistake = mistypedCommand(positionals);
  if (mistake) throw usage(mistake);
  return serveCommand(name === "serve" ? paths : positionals, options);
}

function inputOptions(paths: string[], options: Options): InputOptions {
  const python = options.get("python")?.at(-1) ?? "3";
  if (python !== "2" && python !== "3") throw usage(`--python takes 2 or 3, not "${python}".`);
  return {
    paths,
    python: python === "2" ? 2 : 3,
    searchFolders: options.get("search-path") ?? [],
    facts: options.get("facts"),
    excluded: options.get("exclude") ?? [],
  };
}

function serveCommand(paths: string[], options: Options): ServeCommand {
  allowOnly(["port", "no-open", ...INPUT_OPTIONS], options, "serve");
  const idle = paths.length === 0 && INPUT_OPTIONS.find((name) => options.has(name));
  if (idle) throw usage(`--${idle} needs a PATH to apply to.`);
  const port = options.get("port")?.at(-1) ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
    throw usage(`--port takes a number from 0 to ${HIGHEST_PORT}, not "${port}".`);
  }
  const open = !options.has("no-open");
  return { name: "serve", port: Number(port), open, ...inputOptions(paths, options) };
}

function requirePaths(paths: string[], command: Command["name"]): void {
  if (paths.length > 0) return;
  throw usage(`${command} needs a Python file, a folder, an archive, or - for standard input.`);
}

function chooseFormat<Known extends string>(options: Options, formats: readonly Known[]): Known {
  const wanted = options.get("format")?.at(-1) ?? "text";
  const format = formats.find((known) => known === wanted);
  if (!format) throw usage(`--format takes one of ${formats.join(", ")}, not "${wanted}".`);
  return format;
}

function showCommand(paths: string[], options: Options): ShowCommand {
  allowOnly(
    [
      "format",
      "class",
      "attribute",
      "flow",
      "brief",
      "members",
      "overrides",
      "flat",
      ...INPUT_OPTIONS,
    ],
    options,
    "show",
  );
  requirePaths(paths, "show");
  const format = chooseFormat(options, FORMATS);
  const brief = options.has("brief");
  const members = options.has("members");
  const needsAttributes =
    (format === "tree" && "--format tree") ||
    (options.has("attribute") && "--attribute") ||
    (options.has("flow") && "--flow") ||
    (members && "--members");
  if (brief && needsAttributes) {
    throw usage(`--brief leaves out the attributes, which ${needsAttributes} needs.`);
  }
  if (members && format !== "json" && format !== "text") {
    throw usage(`--members takes --format text or json, not "${format}".`);
  }
  if (members && format === "text" && options.has("attribute")) {
    throw usage("--members and --attribute go together only with --format json.");
  }
  if (options.has("flow") && format !== "json") {
    const isPicture = format === "svg" || format === "mermaid";
    if (format !== "text" && !isPicture)
      throw usage(`--flow takes --format text, json, svg or mermaid, not "${format}".`);
    if (isPicture && !options.has("class"))
      throw usage(`--flow with --format ${format} needs --class NAME.`);
    const other = members ? "--members" : options.has("attribute") && "--attribute";
    if (other) throw usage(`--flow and ${other} go together only with --format json.`);
  }
  checkQuestionsOfOneClass(format, options);
  return {
    name: "show",
    overrides: options.get("overrides")?.at(-1),
    flat: options.has("flat") || format === "flat",
    format,
    brief,
    members,
    className: options.get("class")?.at(-1),
    attribute: options.get("attribute")?.at(-1),
    flow: options.get("flow")?.at(-1),
    ...inputOptions(paths, options),
  };
}

/** The flat class and the overrides each fill the text by themselves. */
function checkQuestionsOfOneClass(format: Format, options: Options): void {
  const own = format === "flat" || options.has("flat") ? "flat" : "overrides";
  if (!options.has(own) && format !== "flat") return;
  const asked = format === "flat" ? "--format flat" : `--${own}`;
  if (!options.has("class")) throw usage(`${asked} needs --class NAME.`);
  if (options.has("brief")) throw usage(`--brief leaves out the attributes, which ${asked} needs.`);
  if (format === "json") return;
  if (format !== "text" && format !== "flat") {
    throw usage(`${asked} takes --format text or json, not "${format}".`);
  }
  const allowed: OptionName[] = [own, "format", "class", ...INPUT_OPTIONS];
  const other = [...options.keys()].find((name) => !allowed.includes(name));
  if (other) throw usage(`--${own} and --${other} go together only with --format json.`);
}

function checkCommand(paths: string[], options: Options): CheckCommand {
  allowOnly(
    ["format", "select", "ignore", "baseline", "write-baseline", ...INPUT_OPTIONS],
    options,
    "check",
  );
  requirePaths(paths, "check");
  const [select, ignore] = (["select", "ignore"] as const).map((name) => {
    const lists = options.get(name);
    return lists && codesIn(lists, (problem) => new InputError(`--${name}: ${problem}`));
  });
  return {
    name: "check",
    select,
    ignore,
    baseline: options.get("baseline")?.at(-1),
    writeBaseline: options.get("write-baseline")?.at(-1),
    format: chooseFormat(options, CHECK_FORMATS),
    ...inputOptions(paths, options),
  };
}

function diffCommand(given: string[], options: Options): DiffCommand {
  allowOnly(["format", "git", ...INPUT_OPTIONS], options, "diff");
  const revision = options.get("git")?.at(-1);
  if (revision === undefined && given.length !== 2) {
    throw usage("diff needs two paths, OLD and NEW, or --git REV.");
  }
  if (revision !== undefined && given.length > 1) throw usage("diff --git takes one PATH at most.");
  if (given.length > 0 && given.every((path) => path === "-")) {
    throw usage("Standard input can be only one of two paths.");
  }
  const format = chooseFormat(options, DIFF_FORMATS);
  return {
    name: "diff",
    format,
    revision,
    ...inputOptions(given.length > 0 ? given : ["."], options),
  };
}

/** Editors add these two options by themselves. */
function lspCommand(paths: string[], options: Options): Command {
  allowOnly(["stdio", "clientProcessId"], options, "lsp");
  if (paths.length > 0) throw usage("lsp takes no PATH, as the editor names its folders.");
  return { name: "lsp" };
}

function recordCommand(modules: string[], options: Options): RecordCommand {
  allowOnly(["output", "interpreter", "timeout"], options, "record");
  if (modules.length === 0) throw usage("record needs the name of a module to import.");
  const wrong = modules.find((name) => !/^\p{XID_Continue}+(\.\p{XID_Continue}+)*$/u.test(name));
  if (wrong !== undefined)
    throw usage(`record takes names of modules, such as shop.models, not "${wrong}".`);
  const output = options.get("output")?.at(-1);
  if (output === undefined) throw usage("record needs --output FILE.");
  const timeout = options.get("timeout")?.at(-1);
  const seconds = Number(timeout ?? IMPORT_SECONDS);
  if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
    throw usage(`--timeout takes a number of seconds up to ${MOST_SECONDS}, not "${timeout}".`);
  }
  const interpreter = options.get("interpreter")?.at(-1);
  return { name: "record", modules, output, interpreter, seconds };
}

/** Checks the options here, as the messages of `parseArgs` run to several sentences and lines. */
function tokenize(args: string[]): { options: Options; positionals: string[] } {
  const { tokens, positionals } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const options: Options = new Map();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!isOptionName(name)) throw usage(`There is no option ${rawName}.`);
    const takesValue = OPTIONS[name].type === "string";
    if (takesValue && (!value || value.startsWith("--"))) throw usage(`${rawName} needs a value.`);
    if (!takesValue && value !== undefined) throw usage(`${rawName} takes no value.`);
    options.set(name, [...(options.get(name) ?? []), value ?? ""]);
  }
  return { options, positionals };
}

function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(OPTIONS, name);
}

function allowOnly(allowed: OptionName[], options: Options, command: Command["name"]): void {
  const stray = [...options.keys()].find((name) => !allowed.includes(name));
  if (stray) throw usage(`--${stray} is not an option of ${command}.`);
}

function usage(problem: string): InputError {
  return new InputError(`${problem} (See mroscope --help.)`);
}
