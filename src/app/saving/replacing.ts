import { showMessage } from "../shell/messages";
import { isBlank, replaceFiles, useWorkspace } from "../workspace/store";
import { wayBack } from "../workspace/work/work";
import { trackedWork } from "./tracked";

/** Runs what replaces the code on screen. If that is the user's own, says where it went. */
export function replaceWork(replace: () => void): void {
  const workspace = useWorkspace.getState();
  const { origin, files } = workspace;
  const { edited, isUnsaved } = trackedWork(origin, workspace);
  const action = { label: "Undo", perform: wayBack() };
  replace();
  if (isBlank(files) || (!edited && (origin.example ?? origin.served) !== undefined)) return;
  if (isUnsaved) {
    const details = ["Undo brings it back, so that you can download it."];
    showMessage({ tone: "doubt", title: "Your earlier code is not saved.", details, action });
  } else {
    const title = `${edited ? "Your" : "The earlier"} code is kept under History.`;
    showMessage({ tone: "fine", title, action });
  }
}

export function startNewWork(): void {
  replaceWork(() => replaceFiles([]));
}
