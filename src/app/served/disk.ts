import type { SourceFile } from "../../core/model/source";

/** What is known of a served project's files on disk. */
export interface Disk {
  texts: ReadonlyMap<string, string>;
  /** The files that were edited here, and then changed or deleted there. */
  conflicts: ReadonlySet<string>;
}

export const EMPTY_DISK: Disk = { texts: new Map(), conflicts: new Set() };

/** Takes each file as it now is on disk, except those that the user has edited. */
export function mergeFromDisk(
  current: readonly SourceFile[],
  before: Disk,
  incoming: readonly SourceFile[],
): { files: SourceFile[]; disk: Disk } {
  const texts = new Map(incoming.map(({ path, text }) => [path, text]));
  const kept = current.filter(
    ({ path, text }) => text !== (before.texts.get(path) ?? "") && text !== texts.get(path),
  );
  const conflicts = kept
    .map(({ path }) => path)
    .filter((path) => before.conflicts.has(path) || before.texts.get(path) !== texts.get(path));
  const files = new Map([...incoming, ...kept].map((file) => [file.path, file]));
  return { files: [...files.values()], disk: { texts, conflicts: new Set(conflicts) } };
}
