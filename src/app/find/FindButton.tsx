import { Search } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useAnalysis } from "../analysis/store";
import { Button } from "../controls/Button";
import { COMMAND_KEY, useShortcut } from "../keyboard/useShortcut";
import { usePickers } from "./usePickers";
import "./FindButton.css";

export function FindButton(): ReactNode {
  const [open, setOpen] = useState(false);
  const pickers = usePickers(open);
  const classes = useAnalysis(({ analysis }) => (open ? analysis?.classes : undefined));
  useShortcut(({ key, ctrlKey, metaKey, shiftKey }) => {
    const isAsked = key.toLowerCase() === "k" && (ctrlKey || metaKey) && !shiftKey;
    if (isAsked) setOpen(true);
    return isAsked;
  });
  return (
    <span className="find-button">
      <Button aria-label="Find class" onClick={() => setOpen(true)}>
        <Search size={14} aria-hidden />
        <span>Find class</span>
        <kbd>{COMMAND_KEY} K</kbd>
      </Button>
      {classes && pickers && (
        <pickers.ClassPicker classes={classes} onClose={() => setOpen(false)} />
      )}
    </span>
  );
}
