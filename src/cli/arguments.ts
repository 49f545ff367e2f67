import { parseArgs } from "node:util";
import { CommandError } from "./errors";

/** Fixed, as the browser keeps saved work for each origin. */
export const DEFAULT_PORT = 6767;
export const FORMATS = ["text", "json"] as const;
const HIGHEST_PORT = 65535;

export type Format = (typeof FORMATS)[number];

export interface ServeCommand {
  name: "serve";
  port: number;
  open: boolean;
}

export interface ShowCommand {
  name: "show";
  paths: string[];
  format: Format;
  className?: string;
}

export type Command = ServeCommand | ShowCommand | { name: "help" } | { name: "version" };

const OPTIONS = {
  port: { type: "string" },
  "no-open": { type: "boolean" },
  format: { type: "string" },
  class: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

type OptionName = keyof typeof OPTIONS;
type Options = Map<OptionName, string | undefined>;

export function parseCommand(args: string[]): Command {
  const { options, positionals } = tokenize(args);
  if (options.has("help")) return { name: "help" };
  if (options.has("version")) return { name: "version" };
  const [name = "serve", ...paths] = positionals;
  if (name === "show") return showCommand(paths, options);
  if (name === "serve") return serveCommand(paths, options);
  throw usage(`There is no command "${name}". To read a file, use: mroscope show ${name}`);
}

function serveCommand(paths: string[], options: Options): ServeCommand {
  allowOnly(["port", "no-open"], options, "serve");
  if (paths.length > 0) throw usage(`serve takes no file. Use: mroscope show ${paths.join(" ")}`);
  const port = options.get("port") ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
    throw usage(`--port takes a number from 0 to ${HIGHEST_PORT}, not "${port}".`);
  }
  return { name: "serve", port: Number(port), open: !options.has("no-open") };
}

function showCommand(paths: string[], options: Options): ShowCommand {
  allowOnly(["format", "class"], options, "show");
  if (paths.length === 0) throw usage("show needs a Python file, or - for standard input.");
  const wanted = options.get("format") ?? "text";
  const format = FORMATS.find((known) => known === wanted);
  if (!format) throw usage(`--format takes one of ${FORMATS.join(", ")}, not "${wanted}".`);
  return { name: "show", paths, format, className: options.get("class") };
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
    options.set(name, value);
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

function usage(problem: string): CommandError {
  return new CommandError(`${problem} (See mroscope --help.)`);
}
