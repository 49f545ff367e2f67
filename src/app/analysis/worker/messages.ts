import type { Analysis, AnalysisRequest } from "../../../core/model/analysis";
import type { ClassId, ClassInfo, ClassMap } from "../../../core/model/classes";
import type { Lines, SourceFile } from "../../../core/model/source";

// Copying all of a large project at each key would take longer than analysing the edit, so each
// side remembers what the other has, and only the difference is posted.

/** A file that is given by its path alone is the same as in the request before. */
export type PostedFile = SourceFile | string;

export interface EngineRequest extends AnalysisRequest {
  /** Asks for no more than a sketch of the classes on these lines. */
  sketchOf?: { path: string; lines: Lines };
}

export interface Question extends Pick<EngineRequest, "python" | "sketchOf"> {
  files: PostedFile[];
  dependencies: PostedFile[];
}

/** "giveWay" ends the running analysis at its next pause. */
export type ToWorker = Question | "giveWay";

export type FromWorker =
  | { kind: "progress"; share: number }
  | { kind: "gaveWay" }
  | { kind: "sketch"; classes: ClassMap }
  /** New or changed ones, a few at a time, so that no message holds up the page. */
  | { kind: "classes"; classes: ClassInfo[] }
  | {
      kind: "done";
      order: ClassId[];
      rest: Omit<Analysis, "classes">;
    }

  /** A limit that was passed is no fault. */
  | { kind: "failed"; reason: string; isFault: boolean };

export function postedFiles(
  files: readonly SourceFile[],
  before: readonly SourceFile[],
): PostedFile[] {
  const known = new Set(before);
  return files.map((file) => (known.has(file) ? file.path : file));
}

export function receivedFiles(
  posted: readonly PostedFile[],
  before: readonly SourceFile[],
): SourceFile[] {
  const known = new Map(before.map((file) => [file.path, file]));
  return posted.flatMap((file) => (typeof file === "string" ? (known.get(file) ?? []) : file));
}
