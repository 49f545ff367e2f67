import { FILE_SIZE_LIMIT, inMegabytes } from "./limits";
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
  /** The limit that the file is past, if that is the cause. */
  limit?: "file-size";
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
  /** Tells apart projects of the same name, without saying where they are. */
  id: string;
  python: PythonVersion;
  /** The modules of the search path that the project imports, for `AnalysisRequest`. */
  dependencies: SourceFile[];
}

/** The name of a `<meta>` whose content is `PROJECT_URL`. A page has it only if it has a project. */
export const PROJECT_META = "mroscope-project";
export const PROJECT_URL = "project";
/** In the fragment of a served page's address, it names the id of the class to select. */
export const CLASS_PARAMETER = "class";
/** An event stream, with a message whenever the project has changed on disk. */
export const PROJECT_EVENTS_URL = "project/events";

export function describeNote({ message, guessed }: RepairNote): string {
  return guessed ? `${message} (a guess).` : `${message}.`;
}

export const TOO_LARGE = { limit: "file-size" } as const;

/** Why a file cannot be read: a limit, or else the end of a sentence. */
export type ReadFailure = typeof TOO_LARGE | string;

export function cannotRead(path: string, reason: ReadFailure): ReadProblem {
  if (typeof reason === "string") return { path, message: `Cannot read ${path}: ${reason}.` };
  const size = inMegabytes(FILE_SIZE_LIMIT);
  return { ...cannotRead(path, `it is larger than the limit of ${size}`), ...reason };
}
