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

/** Text that was put into the editor, with what is around it. */
export interface Paste {
  before: string;
  text: string;
  after: string;
}

export interface RepairNote {
  /** What was done, as a sentence with no full stop. */
  message: string;
  /** The text could have meant something else. */
  guessed: boolean;
}

/** Where a repaired line was. Add `shift` to one of its columns to get the original column. */
export interface LineOrigin {
  line: number;
  shift: number;
}

export interface Repair {
  notes: RepairNote[];
  /** One for each line of the repaired text. Empty if no line has moved. */
  origins: LineOrigin[];
}

export interface ProjectFile extends SourceFile {
  repair?: Repair;
}

export interface FileSet {
  files: ProjectFile[];
  problems: ReadProblem[];
}

/** What `mroscope PATH` answers at `PROJECT_URL`. */
export interface ServedProject extends FileSet {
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

export function describeNote({ message, guessed }: RepairNote): string {
  return guessed ? `${message} (a guess).` : `${message}.`;
}

export function cannotRead(path: string, reason: string): ReadProblem {
  return { path, message: `Cannot read ${path}: ${reason}.` };
}
