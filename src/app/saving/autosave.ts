import { create } from "zustand";
import { servedEdits } from "../served/edits";
import { useView } from "../view/store";
import { useWorkspace } from "../workspace/store";
import { currentWork, type Work } from "../workspace/work/work";
import { forgetOldUnedited } from "./history";
import { Saver, type Snapshot } from "./Saver";
import { writeSession } from "./session";
import { trackedWork, type Tracked } from "./tracked";

const VIEW_DELAY_MS = 300;

/** Why the latest work is not saved. */
export const useSaveFault = create<{ fault: "full" | "blocked" | null }>(() => ({ fault: null }));

function reportFault(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  useSaveFault.setState({ fault: isFull ? "full" : "blocked" });
}

function noteEdits(tracked: Tracked, work: Work, served: Snapshot["served"]): boolean {
  const { files, python } = tracked.last;
  tracked.last = work;
  const changed = served ? served.edits.length > 0 : files !== work.files || python !== work.python;
  tracked.edited ||= changed;
  return changed;
}

async function save(): Promise<void> {
  const workspace = useWorkspace.getState();
  const { origin } = workspace;
  const work = currentWork();
  const tracked = trackedWork(origin, work);
  const served = servedEdits(workspace);
  const changed = noteEdits(tracked, work, served);
  const isElsewhere = origin.example ?? origin.served ?? tracked.recordId;
  const isNew = !tracked.saver && (changed || isElsewhere === undefined);
  // A record that this page did not start may be open in another tab, so edits go to a new one.
  if (isNew) tracked.saver = new Saver();
  const { saver } = tracked;
  const recordId = saver?.id ?? tracked.recordId;
  const { view } = work;

  const saving = saver?.save({ ...work, edited: tracked.edited, served });
  const remembering = (async (): Promise<void> => {
    if (recordId !== undefined) writeSession({ view, recordId, isOwn: saver !== null });
    else if (origin.example !== undefined) writeSession({ view, example: origin.example });
    else writeSession({ view, fromDisk: true });
  })();
  await Promise.all([saving, remembering]);
  if (saver) useSaveFault.setState({ fault: null });
  if (isNew) await forgetOldUnedited();
}

function saveNow(): void {
  save().catch(reportFault);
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
  addEventListener("pagehide", () => viewTimer !== undefined && flush());
  addEventListener("beforeunload", (event) => {
    const { saver, edited } = trackedWork(useWorkspace.getState().origin, currentWork());
    if (edited && saver?.isWriting) event.preventDefault();
  });
  flush();
}
