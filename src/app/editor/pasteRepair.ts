import { refusedPasteMessage, repairedPasteMessage, repairInWorker } from "../paste/repairs";
import { dismissMessage, showMessage, type Message } from "../shell/messages";
import { asRepair } from "./models";
import { editor, Range, type IRange } from "./monaco";

/** Repairs each paste as an edit of its own, so that one undo gives back the paste as it was. */
export function repairPastes(view: editor.ICodeEditor): () => void {
  const listener = view.onDidPaste(({ range }) => void repair(view, range));
  // A phone's keyboard, dictation and text expanders insert several words with no paste event.
  const typing = editor.registerCommand("type", (_, typed: { text: string }) => {
    const arrivesWhole = !view.inComposition && /\S\s+\S/.test(typed.text);
    view.trigger("keyboard", arrivesWhole ? "paste" : "type", typed);
  });
  const host = view.getContainerDomNode();
  const onDrop = (event: DragEvent): void => pasteDropped(view, event);
  host.addEventListener("drop", onDrop);
  return () => {
    host.removeEventListener("drop", onDrop);
    listener.dispose();
    typing.dispose();
  };
}

function pasteDropped(view: editor.ICodeEditor, event: DragEvent): void {
  const text = event.dataTransfer?.getData("text/plain");
  if (!text) return;
  event.preventDefault();
  const position = view.getTargetAtClientPoint(event.clientX, event.clientY)?.position;
  if (position) view.setPosition(position);
  view.focus();
  view.trigger("keyboard", "paste", { text });
}

async function repair(view: editor.ICodeEditor, range: IRange): Promise<void> {
  const model = view.getModel();
  if (!model) return;
  const version = model.getVersionId();
  const whole = model.getValue();
  const start = model.getOffsetAt(Range.getStartPosition(range));
  const end = model.getOffsetAt(Range.getEndPosition(range));
  const repaired = await repairInWorker({
    before: whole.slice(0, start),
    text: whole.slice(start, end),
    after: whole.slice(end),
  });
  // After another edit, the range may no longer hold the paste.
  if (view.getModel() !== model || model.getVersionId() !== version) return;
  if ("reason" in repaired) return showUntilEdited(model, refusedPasteMessage(repaired.reason));
  if (!repaired.repair) return;

  view.pushUndoStop();
  asRepair(() =>
    view.executeEdits("paste-repair", [{ range, text: repaired.text, forceMoveMarkers: true }]),
  );
  view.pushUndoStop();
  const undo = (): void => {
    if (!model.isDisposed()) void model.undo();
    view.focus();
  };
  showUntilEdited(model, repairedPasteMessage(repaired.repair, undo));
}

/** After an edit the message is out of date, and its Undo would take back the wrong step. */
function showUntilEdited(model: editor.ITextModel, message: Message): void {
  showMessage(message);
  const listener = model.onDidChangeContent(() => {
    listener.dispose();
    dismissMessage(message);
  });
}
