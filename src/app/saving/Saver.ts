import type { SourceFile } from "../../core/model/source";
import { digestOf } from "../workspace/work/digest";
import { titleOf } from "../workspace/work/title";
import type { Work } from "../workspace/work/work";
import {
  isBaseUsed,
  newId,
  releaseBases,
  writeBase,
  writeRecord,
  type Base,
  type WorkRecord,
} from "./records";

/** Local storage holds about five million characters in all. */
const MOST_INLINE_CHARACTERS = 300_000;

export type Snapshot = Work & Pick<WorkRecord, "edited" | "served">;

function sizeOf(files: readonly SourceFile[]): number {
  return files.reduce((sum, { path, text }) => sum + path.length + text.length, 0);
}

/** What a record must hold on top of a base. Null if the base has other files. */
function changesSince(base: Base, work: Work): Pick<Work, "files" | "dependencies"> | null {
  const fits =
    base.dependencies === work.dependencies &&
    base.files.length === work.files.length &&
    base.files.every(({ path }, index) => path === work.files[index]?.path);
  if (!fits) return null;
  const files = work.files.filter(({ text }, index) => text !== base.files[index]?.text);
  return { files, dependencies: [] };
}

/** Writes one record, and is the only one to write it. */
export class Saver {
  /** What it last wrote, or tried to write, that can be opened. */
  latest: WorkRecord | null = null;
  private waiting: Snapshot | null = null;
  private writing: Promise<void> | null = null;

  constructor(
    readonly id: string = newId(),
    public base: Base | null = null,
  ) {}

  get isWriting(): boolean {
    return this.writing !== null;
  }

  /** Small changes are stored by the time that this returns. */
  async save(snapshot: Snapshot): Promise<void> {
    if (!this.writing && this.writeInline(snapshot)) return;
    this.waiting = snapshot;
    await (this.writing ??= this.drain().finally(() => (this.writing = null)));
  }

  private writeInline(snapshot: Snapshot): boolean {
    // Another tab may have deleted the record, and the base with it.
    if (this.base && !isBaseUsed(this.base.id, this.id)) this.base = null;
    const inline = this.base ? changesSince(this.base, snapshot) : snapshot;
    if (!inline) return false;
    if (sizeOf(inline.files) + sizeOf(inline.dependencies) > MOST_INLINE_CHARACTERS) return false;
    try {
      this.latest = this.recordOf(snapshot, inline, this.base);
      writeRecord(this.latest);
      return true;
    } catch {
      // Local storage is full, but IndexedDB may have room for the files.
      return false;
    }
  }

  private async drain(): Promise<void> {
    for (let next = this.waiting; next; next = this.waiting) {
      this.waiting = null;
      if (!this.writeInline(next)) await this.rebase(next);
    }
  }

  private async rebase(snapshot: Snapshot): Promise<void> {
    const old = this.base;
    const base = { id: newId(), files: snapshot.files, dependencies: snapshot.dependencies };
    await writeBase(base);
    try {
      const record = this.recordOf(snapshot, { files: [], dependencies: [] }, base);
      writeRecord(record);
      this.latest = record;
      this.base = base;
    } finally {
      await releaseBases([old?.id ?? null, base.id]);
    }
  }

  private recordOf(
    snapshot: Snapshot,
    { files, dependencies }: Pick<Work, "files" | "dependencies">,
    base: Base | null,
  ): WorkRecord {
    return {
      ...snapshot,
      files,
      dependencies,
      id: this.id,
      title: titleOf(snapshot.files),
      digest: digestOf(snapshot),
      savedAt: Date.now(),
      baseId: base?.id ?? null,
    };
  }
}
