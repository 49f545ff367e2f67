import type { editor } from "./monaco";

/**
 * Chromium sends copy, cut and paste to the page's selection. Unlike a text area, the element that
 * Monaco uses there can have the focus while that selection is elsewhere, as after a dialog.
 */
export function keepClipboardTarget(view: editor.ICodeEditor): () => void {
  const host = view.getContainerDomNode();
  const claim = (): void => {
    const [input, selection] = [document.activeElement, getSelection()];
    if (!input || !selection || !view.hasTextFocus() || input instanceof HTMLTextAreaElement)
      return;
    if (host.contains(input) && !host.contains(selection.anchorNode)) selection.collapse(input);
  };
  const listener = view.onDidFocusEditorText(claim);
  document.addEventListener("selectionchange", claim);
  return () => {
    document.removeEventListener("selectionchange", claim);
    listener.dispose();
  };
}
