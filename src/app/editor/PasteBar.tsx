import { ClipboardPaste } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import "./PasteBar.css";

async function clipboardText(): Promise<string> {
  try {
    return await navigator.clipboard.readText();
  } catch {
    return "";
  }
}

async function replaceCode(text: string): Promise<void> {
  const { pasteOverAll } = await import("./pasteOverAll");
  pasteOverAll(text);
}

/** For touch screens, where the editor offers neither Select all nor Paste. */
export function PasteBar(): ReactNode {
  /** What is in the field that stands in for a clipboard which is empty or may not be read. */
  const [typed, setTyped] = useState<string | null>(null);
  const paste = async (): Promise<void> => {
    const text = await clipboardText();
    if (text.trim()) await replaceCode(text);
    else setTyped("");
  };
  const confirm = (text: string): void => {
    setTyped(null);
    void replaceCode(text);
  };
  return (
    <>
      <div className="paste-bar">
        <Button onClick={() => void paste()}>
          <ClipboardPaste size={15} aria-hidden />
          Paste over everything
        </Button>
      </div>
      {typed !== null && (
        <Dialog name="Paste over everything" onClose={() => setTyped(null)}>
          <div className="paste-field">
            <label>
              The browser gave no text from the clipboard. Paste your code here.
              <textarea
                rows={6}
                spellCheck={false}
                autoCapitalize="off"
                value={typed}
                onChange={({ target }) => setTyped(target.value)}
              />
            </label>
            <Button onClick={() => setTyped(null)}>Cancel</Button>
            <Button disabled={!typed.trim()} onClick={() => confirm(typed)}>
              Replace the code
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
