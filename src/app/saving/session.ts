import { fields, text } from "../../core/model/untrusted";
import { readView, type SavedView } from "../view/fields";
import { readText } from "../view/readers";
import { parseRecord, storedForm, type WorkRecord } from "./records";

const KEY = "mroscope.tab";

export interface RecordSession {
  recordId: string;
  isOwn: boolean;
  /** The record as this tab knows it. Another tab may change or delete the one in local storage. */
  copy: WorkRecord | null;
}

/** What this tab shows, so that a reload shows the same whatever other tabs have saved. */
export type TabSession = { view: SavedView; activePath?: string } & (
  { example: string } | RecordSession | { fromDisk: true }
);

export function writeSession(session: TabSession): void {
  const copy = "copy" in session && session.copy ? storedForm(session.copy) : null;
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ ...session, copy }));
  } catch {
    // An older copy must not stay in its place.
    sessionStorage.setItem(KEY, JSON.stringify({ ...session, copy: null }));
  }
}

/** A duplicated tab gets a copy of the session, but must not write the same record. */
export function wasReloaded(): boolean {
  const [entry] = performance.getEntriesByType("navigation");
  return entry instanceof PerformanceNavigationTiming && entry.type === "reload";
}

export function readSession(): TabSession | null {
  try {
    const session = fields(JSON.parse(sessionStorage.getItem(KEY) ?? "null"));
    const shown = { view: readView(session.view), activePath: readText(session.activePath) };
    if (session.fromDisk) return { ...shown, fromDisk: true };
    if (session.example) return { ...shown, example: text(session.example) };
    const recordId = text(session.recordId);
    const copy = session.copy ? parseRecord(recordId, session.copy) : null;
    return { ...shown, recordId, copy, isOwn: session.isOwn === true && wasReloaded() };
  } catch {
    return null;
  }
}
