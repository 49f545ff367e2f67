import { fields, text } from "../../core/model/untrusted";
import { readView, type SavedView } from "../view/fields";

const KEY = "mroscope.tab";

/** What this tab shows, so that a reload shows the same whatever other tabs have saved. */
export type TabSession = { view: SavedView } & (
  { example: string } | { recordId: string; isOwn: boolean } | { fromDisk: true }
);

export function writeSession(session: TabSession): void {
  sessionStorage.setItem(KEY, JSON.stringify(session));
}

/** A duplicated tab gets a copy of the session, but must not write the same record. */
function wasReloaded(): boolean {
  const [entry] = performance.getEntriesByType("navigation");
  return entry instanceof PerformanceNavigationTiming && entry.type === "reload";
}

export function readSession(): TabSession | null {
  try {
    const session = fields(JSON.parse(sessionStorage.getItem(KEY) ?? "null"));
    const view = readView(session.view);
    if (session.fromDisk) return { view, fromDisk: true };
    if (session.example) return { view, example: text(session.example) };
    const isOwn = session.isOwn === true && wasReloaded();
    return { view, recordId: text(session.recordId), isOwn };
  } catch {
    return null;
  }
}
