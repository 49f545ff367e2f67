import { useAnalysis } from "../analysis/store";
import { newId } from "../saving/records";
import { useNavigation } from "../selection/navigation";
import { useWorkspace } from "../workspace/store";
import { readView, withoutInitial, type SavedView } from "./fields";
import { partsOf, readText } from "./readers";
import { currentView, restoreView, showView } from "./saved";
import { useView } from "./store";

/** Safari refuses more than a hundred changes of an entry in half a minute. */
const NOTE_DELAY_MS = 500;

/** What an entry of the browser's history holds, and keeps through a reload. */
interface Entry {
  /** Stands for the code that the view is of, edits included. */
  codeId: string;
  view: SavedView;
}

let codeId: string | null = null;

export function currentEntry(): Entry | null {
  const state = partsOf(history.state);
  const id = readText(state.codeId);
  return id === undefined ? null : { codeId: id, view: readView(state.view) };
}

export function isEntryOfShownCode(): boolean {
  return currentEntry()?.codeId === codeId;
}

/** Lets the browser's Back and Forward move among the parts of the graph that were shown. */
export function followBack(): void {
  codeId = currentEntry()?.codeId ?? newId();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stopWaiting = (): void => {
    clearTimeout(timer);
    timer = undefined;
  };
  const note = (view = currentView()): void => {
    stopWaiting();
    history.replaceState({ codeId, view }, "");
  };

  useWorkspace.subscribe((now, before) => {
    if (now.generation === before.generation) return;
    codeId = newId();
    // Whatever replaces the files sets their view next.
    queueMicrotask(note);
  });
  useView.subscribe((now, before) => {
    if (now.stops === before.stops) timer ??= setTimeout(note, NOTE_DELAY_MS);
    else {
      note(withoutInitial(before));
      history.pushState({ codeId, view: currentView() }, "");
    }
  });
  addEventListener("popstate", () => {
    stopWaiting();
    const entry = currentEntry();
    if (entry?.codeId !== codeId) return;
    useNavigation.setState({ cursor: null });
    const isAnalysed = useAnalysis.getState().generation === useWorkspace.getState().generation;
    (isAnalysed ? showView : restoreView)(entry.view);
  });
  note();
}
