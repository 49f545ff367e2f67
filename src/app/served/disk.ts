import type { SourceFile } from "../../core/model/source";

/** What is known of a served project's files on disk. */
export interface Disk {
  /** The id of the project. */
  project: string;
  texts: ReadonlyMap<string, string>;
  /** The files that were edited here, and then changed or deleted there. */
  conflicts: ReadonlySet<string>;
  /** The command does not answer, so `texts` may be out of date. */
  isCutOff: boolean;
}

export function diskOf(project: string, files: readonly SourceFile[]): Disk {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  return { project, texts, conflicts: new Set(), isCutOff: false };
}

export function isEdited({ path, text }: SourceFile, { texts }: Disk): boolean {
  return text !== (texts.get(path) ?? "");
}

/** Lays edits over the files. `isStale` tells if the disk has changed since one was made. */
export function layEdits(
  onDisk: readonly SourceFile[],
  disk: Disk,
  edits: readonly SourceFile[],
  isStale: (path: string) => boolean,
): { files: SourceFile[]; disk: Disk } {
  const kept = edits.filter((file) => isEdited(file, disk));
  const files = new Map([...onDisk, ...kept].map((file) => [file.path, file]));
  const conflicts = new Set(kept.map(({ path }) => path).filter(isStale));
  return { files: [...files.values()], disk: { ...disk, conflicts } };
}

/** Takes each file as it now is on disk, except those that the user has edited. */
export function mergeFromDisk(
  current: readonly SourceFile[],
  before: Disk,
  incoming: readonly SourceFile[],
): { files: SourceFile[]; disk: Disk } {
  const now = diskOf(before.project, incoming);
  return layEdits(
    incoming,
    now,
    current.filter((file) => isEdited(file, before)),
    (path) => before.conflicts.has(path) || before.texts.get(path) !== now.texts.get(path),
  );
}
