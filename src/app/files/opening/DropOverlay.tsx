import { FolderInput } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { openChosen } from "./open";
import "./DropOverlay.css";

const DRAG_EVENTS = ["dragenter", "dragover", "dragleave", "drop"] as const;

/** Only an entry can stand for a folder, and entries are on offer only during the event. */
function openDropped({ items }: DataTransfer): void {
  const chosen = [...items].flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []);
  void openChosen(chosen);
}

/** Takes files that are dropped anywhere on the page. */
export function DropOverlay(): ReactNode {
  // Each element that the pointer crosses is entered before the last one is left.
  const [entered, setEntered] = useState<EventTarget | null>(null);
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "dragenter") setEntered(event.target);
      if (event.type === "dragleave") setEntered((last) => (last === event.target ? null : last));
      if (event.type === "drop") {
        setEntered(null);
        openDropped(event.dataTransfer);
      }
    };
    for (const type of DRAG_EVENTS) {
      window.addEventListener(type, handle, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  if (!entered) return null;
  return (
    <div className="drop-overlay">
      <FolderInput size={40} aria-hidden />
      <h2>Drop to open</h2>
      <p>Python files, a folder, a .zip, a .whl or a .tar.gz. Your code stays on this machine.</p>
    </div>
  );
}
