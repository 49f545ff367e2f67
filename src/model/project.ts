import type { PythonVersion, SourceFile } from "./source";

export interface RawFile {
  /** Relative, with forward slashes. */
  path: string;
  bytes: Uint8Array;
}

export interface ReadProblem {
  path: string;
  /** A whole sentence that names the file and the cause. */
  message: string;
}

export interface Project {
  files: SourceFile[];
  problems: ReadProblem[];
}

/** What `mroscope PATH` answers at `PROJECT_URL`. */
export interface ServedProject extends Project {
  name: string;
  python: PythonVersion;
  /** The modules of the search path that the project imports, for `AnalysisRequest`. */
  dependencies: SourceFile[];
}

/** The name of a `<meta>` whose content is `PROJECT_URL`. A page has it only if it has a project. */
export const PROJECT_META = "mroscope-project";
export const PROJECT_URL = "project";
/** An event stream, with a message whenever the project has changed on disk. */
export const PROJECT_EVENTS_URL = "project/events";

export function cannotRead(path: string, reason: string): ReadProblem {
  return { path, message: `Cannot read ${path}: ${reason}.` };
}
