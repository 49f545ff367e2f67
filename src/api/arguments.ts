import { inspect } from "node:util";
import { InputError } from "../core/model/errors";
import { statOf } from "../sources/disk/files";
import { STANDARD_INPUT, type InputOptions } from "../sources/disk/input";
import type { ReportOptions } from "./types";

// Callers in plain JavaScript have no compiler to tell them of a wrong argument.

const PROJECT_OPTIONS = ["paths", "files", "searchPath", "exclude", "facts", "python"];
const REPORT_OPTIONS = ["class", "attribute", "flow", "members", "overrides", "flat", "brief"];

export function checkOptions(given: unknown): InputOptions & { texts?: Map<string, string> } {
  const options = checkKeys(given, PROJECT_OPTIONS, "openProject");
  const { paths, files, searchPath = [], exclude = [], facts, python = 3 } = options;
  if ((paths === undefined) === (files === undefined)) {
    throw new InputError("openProject needs either paths or files, and not both.");
  }
  if (python !== 2 && python !== 3) throw wrong("python", "the number 2 or 3", python);
  const searchFolders = checkList(searchPath, "searchPath");
  const missing = searchFolders.find((folder) => !statOf(folder)?.isDirectory());
  if (missing) throw new InputError(`searchPath takes folders, and ${missing} is not one.`);
  const reading = {
    python,
    searchFolders,
    excluded: checkList(exclude, "exclude"),
    facts: facts === undefined ? facts : checkList(facts, "facts"),
  } as const;
  if (files !== undefined) return { ...reading, paths: [], texts: checkTexts(files) };
  return { ...reading, paths: checkPaths(paths) };
}

/** The revision, if the earlier code of a comparison is a commit. */
export function checkRevision(earlier: unknown, { paths }: InputOptions): string | undefined {
  if (!isRecord(earlier))
    throw wrong("The earlier code", "{ paths }, { files } or { git }", earlier);
  if (!("git" in earlier)) return undefined;
  const { git } = checkKeys(earlier, ["git"], "A diff with a commit");
  if (!isFilled(git)) throw wrong("git", "a revision such as 'HEAD'", git);
  if (paths.length === 0) throw new InputError("git needs a project that was opened from paths.");
  return git;
}

export function checkReportOptions(given: unknown): ReportOptions {
  const {
    class: name,
    attribute,
    flow,
    members = false,
    overrides,
    flat = false,
    brief = false,
  } = checkKeys(given, REPORT_OPTIONS, "report");
  if (typeof brief !== "boolean") throw wrong("brief", "true or false", brief);
  if (typeof members !== "boolean") throw wrong("members", "true or false", members);
  if (typeof flat !== "boolean") throw wrong("flat", "true or false", flat);
  const ofOneClass = (flat && "flat") || (overrides !== undefined && "overrides");
  if (ofOneClass && (brief || name === undefined)) {
    throw new InputError(`${ofOneClass} needs a class, and cannot go with brief.`);
  }
  if (brief && (members || (attribute ?? flow) !== undefined)) {
    const other = members ? "members" : flow === undefined ? "attribute" : "flow";
    throw new InputError(`brief leaves out the attributes, so it cannot go with ${other}.`);
  }
  return {
    class: name === undefined ? undefined : checkName(name, "class"),
    attribute: attribute === undefined ? undefined : checkName(attribute, "attribute"),
    flow: flow === undefined ? undefined : checkName(flow, "attribute"),
    overrides: overrides === undefined ? undefined : checkName(overrides, "attribute"),
    flat,
    members,
    brief,
  };
}

export function checkName(name: unknown, of: "class" | "attribute"): string {
  if (!isFilled(name)) throw wrong(`The ${of}'s name`, "a string that is not empty", name);
  return name;
}

export function checkFile(file: unknown): string {
  if (isFilled(file) && !file.split("/").some((part) => ["", ".", ".."].includes(part)))
    return file;
  throw wrong("A file's name", "a relative path such as 'shop/views.py'", file);
}

export function checkText(text: unknown, file: string): string {
  if (typeof text !== "string") throw wrong(`The text of ${file}`, "a string", text);
  return text;
}

function checkPaths(given: unknown): string[] {
  const paths = checkList(given, "paths");
  if (paths.length === 0) throw new InputError("paths needs a file, a folder or an archive.");
  // Standard input belongs to the caller's program.
  return paths.map((path) => (path === STANDARD_INPUT ? `./${path}` : path));
}

function checkTexts(files: unknown): Map<string, string> {
  if (!isRecord(files)) throw wrong("files", "an object of texts by their paths", files);
  return new Map(
    Object.entries(files).map(([file, text]) => [checkFile(file), checkText(text, file)]),
  );
}

function checkList(list: unknown, option: string): string[] {
  if (Array.isArray(list) && list.every(isFilled)) return [...list];
  throw wrong(option, "an array of strings that are not empty", list);
}

function checkKeys(options: unknown, known: string[], taker: string): Record<string, unknown> {
  if (!isRecord(options)) throw wrong(`The options of ${taker}`, "an object", options);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray === undefined) return options;
  throw new InputError(`${taker} has no option ${stray}. It takes ${known.join(", ")}.`);
}

function isFilled(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function wrong(subject: string, expected: string, given: unknown): InputError {
  const shown = inspect(given, { maxStringLength: 80, maxArrayLength: 5, breakLength: Infinity });
  return new InputError(`${subject} must be ${expected}, not ${shown}.`);
}
