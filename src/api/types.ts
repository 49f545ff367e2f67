import type { JsonDiff } from "../render/diff/format";
import type {
  JsonClass,
  JsonDiagnostic,
  JsonFlat,
  JsonFlow,
  JsonLookup,
  JsonMembers,
  JsonOverride,
  JsonReport,
} from "../render/json/format";

// Other programs compile against these (docs/library.md): add to them, never rename or remove.

export interface ReadingOptions {
  /** Folders such as `site-packages`, from which imported modules are read on demand. */
  searchPath?: readonly string[];
  /** Globs for the files and folders to leave out. */
  exclude?: readonly string[];
  /** Files that `mroscope record` wrote. */
  facts?: readonly string[];
  /** The language's version. The default is 3. */
  python?: 2 | 3;
}

export interface PathOptions extends ReadingOptions {
  /** Files, folders, notebooks or archives, as for the command line. */
  paths: readonly string[];
  files?: undefined;
}

export interface FileOptions extends ReadingOptions {
  /** Each file's text, by its relative path with forward slashes. */
  files: Readonly<Record<string, string>>;
  paths?: undefined;
}

export type ProjectOptions = PathOptions | FileOptions;

/** The options of `mroscope show`. */
export interface ReportOptions {
  /** Keeps only this class and those that it builds on. */
  class?: string;
  /** Adds `lookups` for this name. */
  attribute?: string;
  /** Adds `flows` for this method. */
  flow?: string;
  /** Adds `members` and `membersComplete` to each source class. */
  members?: boolean;
  /** Adds `overrides`: the classes below `class` that define this name. */
  overrides?: string;
  /** Adds `flat`: `class` written out as one. */
  flat?: boolean;
  /** The orders alone: `attributes` and `diagnostics` are empty. */
  brief?: boolean;
}

export interface Problem {
  path: string;
  /** A sentence that names the file and the cause. */
  message: string;
}

/** Calls are answered in the order in which they are made. Each result is the caller's to change. */
export interface Project {
  /** The files and paths that could not be read. */
  readonly problems: Problem[];
  /** `name` is `Inner`, `Outer.Inner`, `module.Outer.Inner` or an id. */
  class(name: string): Promise<JsonClass>;
  /** How an instance of a class finds an attribute, and what a call of it enters. */
  lookup(className: string, attribute: string): Promise<JsonLookup>;
  /** All that one call of a method runs on an instance of a class. */
  flow(className: string, method: string): Promise<JsonFlow>;
  /** Every name that a class has, and whose it is. */
  members(className: string): Promise<JsonMembers>;
  /** A class written out as one, with its inherited source. `text` is that of `--format flat`. */
  flat(className: string): Promise<JsonFlat & { text: string }>;
  /** Every class below this one that defines the name. */
  overrides(className: string, attribute: string): Promise<JsonOverride[]>;
  /** Those of one file, or of all files. */
  diagnostics(file?: string): Promise<JsonDiagnostic[]>;
  /** Replaces or adds a file, or deletes it if `text` is null. Nothing is written to disk. */
  update(file: string, text: string | null): Promise<void>;
  /** What has changed since the `earlier` code, or since a commit, as `mroscope diff` prints it. */
  diff(earlier: ProjectOptions | { git: string }): Promise<JsonDiff>;
  /** What `mroscope show --format json` prints. */
  report(options?: ReportOptions): Promise<JsonReport>;
}
