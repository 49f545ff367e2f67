import { errorMessage } from "../../core/model/errors";
import { showMessage } from "../shell/messages";
import { useWorkspace, type Origin } from "../workspace/store";
import { openWork, type Work } from "../workspace/work/work";
import { deleteRecords, listRecords, readBase, type Base, type WorkRecord } from "./records";
import { Saver } from "./Saver";
import { track, trackedWork } from "./tracked";

const MOST_UNEDITED = 8;

export async function loadRecord(record: WorkRecord): Promise<{ work: Work; base: Base | null }> {
  if (record.baseId === null) return { work: record, base: null };
  const base = await readBase(record.baseId);
  const changed = new Map(record.files.map((file) => [file.path, file]));
  const files = base.files.map((file) => changed.get(file.path) ?? file);
  return { work: { ...record, files, dependencies: base.dependencies }, base };
}

export function reportUnreadable(error: unknown): void {
  showMessage({
    tone: "error",
    title: "Saved work could not be opened.",
    details: [`The cause: ${errorMessage(error)}.`],
  });
}

/** With `isOwn`, edits go on into the same record. Otherwise they start a new one. */
export async function openRecord(record: WorkRecord, isOwn = false): Promise<void> {
  const { work, base } = await loadRecord(record);
  const origin: Origin = {};
  const saver = isOwn ? new Saver(record.id, base) : null;
  track(origin, { recordId: record.id, saver, edited: record.edited, last: work });
  openWork(work, origin);
}

/** The saved workspaces other than the one on screen, the latest first. */
export function earlierWork(): WorkRecord[] {
  const workspace = useWorkspace.getState();
  const { saver, recordId } = trackedWork(workspace.origin, workspace);
  try {
    return listRecords().filter(({ id }) => id !== (saver?.id ?? recordId));
  } catch {
    // Blocked storage has its own warning.
    return [];
  }
}

/** Edited work is deleted only when the user asks. */
export function forgetOldUnedited(): Promise<void> {
  const unedited = earlierWork().filter(({ edited }) => !edited);
  return deleteRecords(unedited.slice(MOST_UNEDITED));
}

export function offerToDeleteEarlierWork(): void {
  const records = earlierWork();
  const count = `${records.length} earlier ${records.length === 1 ? "workspace" : "workspaces"}`;
  const perform = (): void => {
    deleteRecords(records).then(
      () => showMessage({ tone: "fine", title: `Deleted ${count}.` }),
      (error: unknown) => showMessage({ tone: "error", title: errorMessage(error) }),
    );
  };
  showMessage({
    tone: "doubt",
    title: `Delete ${count} from this browser?`,
    details: ["This cannot be undone. The code on screen stays."],
    action: { label: "Delete", perform },
  });
}
