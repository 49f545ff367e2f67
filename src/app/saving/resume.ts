import { findExample } from "../examples/catalog";
import { loadFirstExample } from "../examples/first";
import { belongTo, restoreEdits } from "../served/edits";
import { restoreView } from "../view/saved";
import { useWorkspace } from "../workspace/store";
import { loadRecord, openRecord, reportUnreadable } from "./history";
import { listRecords, readRecord, type WorkRecord } from "./records";
import { Saver } from "./Saver";
import { readSession, type TabSession } from "./session";
import { track } from "./tracked";

function recordOf(session: TabSession | null): { record: WorkRecord; isOwn: boolean } | null {
  if (!session || !("recordId" in session)) return null;
  const { recordId, copy, isOwn } = session;
  const stored = isOwn || !copy ? readRecord(recordId) : null;
  // The tab's own record is the later if the page went between writing it and writing the copy.
  const record = stored && stored.savedAt > (copy?.savedAt ?? 0) ? stored : copy;
  if (!record) return null;
  const { view, activePath = record.activePath } = session;
  return { record: { ...record, view, activePath }, isOwn };
}

function isBlocked(error: unknown): boolean {
  return error instanceof DOMException && error.name === "SecurityError";
}

/** Opens what this tab last showed, or in a new tab the latest work. False if there is none. */
export async function resumeWork(): Promise<boolean> {
  const session = readSession();
  if (session && "example" in session) {
    const example = findExample(session.example);
    if (example) (await import("../examples/open")).showExample(example);
    else loadFirstExample();
    restoreView(session.view);
    return true;
  }
  try {
    const own = recordOf(session);
    const record = own?.record ?? listRecords()[0];
    if (!record) return false;
    await openRecord(record, own?.isOwn);
    return true;
  } catch (error) {
    if (!isBlocked(error)) reportUnreadable(error);
    return false;
  }
}

/** Lays the edits that this tab had made over the project that has just come from disk. */
export async function resumeServedEdits(): Promise<void> {
  const session = readSession();
  if (session && "fromDisk" in session) restoreView(session.view);
  try {
    const own = recordOf(session);
    const served = own?.record.served;
    const { origin } = useWorkspace.getState();
    if (!session || !own || !served || !belongTo(served, useWorkspace.getState())) return;
    const { work, base } = await loadRecord(own.record);
    const saver = own.isOwn ? new Saver(own.record.id, base) : null;
    track(origin, { saver, edited: true, last: work });
    restoreEdits(served, work);
    restoreView(session.view);
  } catch (error) {
    if (!isBlocked(error)) reportUnreadable(error);
  }
}
