import { editor } from "./monaco";

/** Does what Select all and Paste do, so the text is repaired and can be undone like any paste. */
export function pasteOverAll(text: string): void {
  const [view] = editor.getEditors();
  const model = view?.getModel();
  if (!view || !model) return;
  view.setSelection(model.getFullModelRange());
  view.trigger("keyboard", "paste", { text });
}
