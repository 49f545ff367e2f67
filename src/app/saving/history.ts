import { countOf } from "../../core/model/counts";
import { errorMessage } from "../../core/model/errors";
import { showMessage } from "../shell/messages";
import { isBlank, useWorkspace, type Origin } from "../workspace/store";
import { digestOf } from "../workspace/work/digest";
import { openWork, type Work } from "../workspace/work/work";
import { deleteRecords, listRecords, readBase, type Base, type WorkRecord } from "./records";
import { replaceWork } from "./replacing";
import { Saver } from "./Saver";
import { recordIdOf, track, trackedWork } from "./tracked";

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
  track(origin, { record, saver, base, edited: record.edited, last: work });
  replaceWork(() => openWork(work, origin));
}

function otherRecords(): WorkRecord[] {
  const workspace = useWorkspace.getState();
  const shownId = recordIdOf(trackedWork(workspace.origin, workspace));
  try {
    return listRecords().filter(({ id }) => id !== shownId);
  } catch {
    // Blocked storage has its own warning.
    return [];
  }
}

/** The saved code other than that on screen, each once, the latest first. */
export function earlierWork(): WorkRecord[] {
  const seen = new Set([digestOf(useWorkspace.getState())]);
  return otherRecords().filter(({ digest, baseId, files }) => {
    if (seen.has(digest) || (baseId === null && isBlank(files))) return false;
    seen.add(digest);
    return true;
  });
}

/** Edited work is deleted only when the user asks. */
export function forgetOldUnedited(): Promise<void> {
  const latest = earlierWork()
    .filter(({ edited }) => !edited)
    .slice(0, MOST_UNEDITED);
  const kept = new Set(latest.map(({ id }) => id));
  return deleteRecords(otherRecords().filter(({ id, edited }) => !edited && !kept.has(id)));
}

export function offerToDeleteEarlierWork(): void {
  const records = otherRecords();
  const count = countOf(earlierWork().length, "earlier workspace");
  const perform = (): void => {
    deleteRecords(records).then(
      () => showMessage({ tone: "fine", title: `Deleted ${count}.` }),
      (error: unknown) => showMessage({ tone: "error", title: errorMessage(error) }),
    );
  };
  showMessage({
    tone: "doubt",
    title: `Delete ${count} from this browser?`,
    details: ["This cannot be undone. The code in open tabs stays."],
    action: { label: "Delete", perform },
  });
}
