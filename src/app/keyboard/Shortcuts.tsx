import { Keyboard } from "lucide-react";
import { lazy, Suspense, useState, type ReactNode } from "react";
import { IconButton } from "../controls/Button";
import { cyclePanes } from "./cyclePanes";
import { isTyping, useShortcut } from "./useShortcut";

const ShortcutList = lazy(() => import("./ShortcutList"));

export function Shortcuts(): ReactNode {
  const [open, setOpen] = useState(false);
  useShortcut(cyclePanes);
  useShortcut((event) => {
    const isAsked = event.key === "?" && !isTyping(event);
    if (isAsked) setOpen(true);
    return isAsked;
  });
  return (
    <>
      <IconButton icon={Keyboard} label="Keyboard shortcuts" onClick={() => setOpen(true)} />
      <Suspense>{open && <ShortcutList onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
