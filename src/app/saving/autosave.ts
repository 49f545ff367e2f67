import { create } from "zustand";
import { servedEdits } from "../served/edits";
import { useView } from "../view/store";
import { useWorkspace, type Origin, type Workspace } from "../workspace/store";
import { digestOf } from "../workspace/work/digest";
import { currentWork, type Work } from "../workspace/work/work";
import { forgetOldUnedited } from "./history";
import { holdBase } from "./holds";
import { listRecords, newId, onForeignChange, releaseBases, type WorkRecord } from "./records";
import { Saver, type Snapshot } from "./Saver";
import { writeSession, type TabSession } from "./session";
import { recordIdOf, trackedWork, type Tracked } from "./tracked";

const VIEW_DELAY_MS = 300;

/** Why the latest work is not saved. */
export const useSaveFault = create<{ fault: "full" | "blocked" | null }>(() => ({ fault: null }));

function reportFault(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  useSaveFault.setState({ fault: isFull ? "full" : "blocked" });
}

/** Code that an edit has taken away wholesale keeps its record, and the new code gets another. */
function noteEdits(tracked: Tracked, workspace: Workspace, served: Snapshot["served"]): void {
  const { files, python, overwrites = 0 } = tracked.last;
  tracked.last = workspace;
  if (tracked.saver && overwrites !== workspace.overwrites) {
    tracked.base = tracked.saver.base;
    tracked.saver = null;
  }
  const changed = served
    ? served.edits.length > 0
    : files !== workspace.files || python !== workspace.python;
  if (!changed) return;
  tracked.edited = true;
  // A record that this page did not start may be open in another tab, so edits go to a new one.
  delete tracked.record;
}

/** A stored record that holds this code already, and is kept for at least as long. */
function twinOf(snapshot: Snapshot, known?: WorkRecord): WorkRecord | undefined {
  // Edits to a served project are more than its code: they tell which texts they were made on.
  if (snapshot.served) return undefined;
  const digest = known?.digest ?? digestOf(snapshot);
  return listRecords().find(
    (record) => record.digest === digest && (record.edited || !snapshot.edited),
  );
}

function sessionOf(
  { saver, record }: Tracked,
  { example }: Origin,
  { view, activePath }: Work,
): TabSession {
  if (saver) return { view, activePath, recordId: saver.id, isOwn: true, copy: saver.latest };
  if (record) return { view, activePath, recordId: record.id, isOwn: false, copy: record };
  return example === undefined ? { view, fromDisk: true } : { view, example };
}

/** True if the work got a record of its own. */
async function write(workspace: Workspace, tracked: Tracked): Promise<boolean> {
  const { origin } = workspace;
  const served = servedEdits(workspace);
  noteEdits(tracked, workspace, served);
  const snapshot = { ...currentWork(), edited: tracked.edited, served };
  const isElsewhere = !tracked.edited && (origin.example ?? origin.served) !== undefined;
  const lacksRecord = !tracked.saver && !isElsewhere;
  if (lacksRecord) {
    tracked.record = twinOf(snapshot, tracked.record);
    if (!tracked.record) tracked.saver = new Saver(newId(), tracked.base);
  }
  const remember = async (): Promise<void> => {
    if (useWorkspace.getState().origin !== origin) return;
    const session = sessionOf(tracked, origin, currentWork());
    writeSession(session);
    const baseId = "copy" in session ? (session.copy?.baseId ?? null) : null;
    const before = holdBase(baseId);
    if (before !== null && before !== baseId) await releaseBases([before]);
  };
  const { saver } = tracked;
  const saving = saver?.save(snapshot);
  await Promise.all([saver?.isWriting ? saving?.then(remember) : saving, remember()]);
  if (!isElsewhere) useSaveFault.setState({ fault: null });
  return lacksRecord && saver !== null;
}

async function save(): Promise<boolean> {
  const workspace = useWorkspace.getState();
  const tracked = trackedWork(workspace.origin, workspace);
  try {
    const isNew = await write(workspace, tracked);
    tracked.isUnsaved = false;
    return isNew;
  } catch (error) {
    tracked.isUnsaved = true;
    reportFault(error);
    return false;
  }
}

function saveNow(): void {
  save()
    .then((isNew) => (isNew ? forgetOldUnedited() : undefined))
    .catch(reportFault);
}

function shownWork(): Tracked {
  const workspace = useWorkspace.getState();
  return trackedWork(workspace.origin, workspace);
}

/** Saves the code as it is typed, and the view soon after it changes. */
export function startAutosave(): void {
  let viewTimer: ReturnType<typeof setTimeout> | undefined;
  let isQueued = false;
  const flush = (): void => {
    clearTimeout(viewTimer);
    viewTimer = undefined;
    isQueued = false;
    saveNow();
  };
  useWorkspace.subscribe(() => {
    // Whatever replaces the files sets their view next.
    if (!isQueued) queueMicrotask(flush);
    isQueued = true;
  });
  useView.subscribe(() => (viewTimer ??= setTimeout(flush, VIEW_DELAY_MS)));
  // It forgets nothing in turn, or tabs could take turns at it for ever.
  onForeignChange((id) => (id === null || id === recordIdOf(shownWork())) && void save());
  addEventListener("pagehide", () => {
    if (viewTimer !== undefined) flush();
    if (useSaveFault.getState().fault !== "blocked") holdBase(null);
  });
  addEventListener("beforeunload", (event) => {
    const { saver, edited } = shownWork();
    if (edited && saver?.isWriting) event.preventDefault();
  });
  flush();
}
