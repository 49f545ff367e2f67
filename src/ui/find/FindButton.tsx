import { Search } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useAnalysis } from "../../state/analysis";
import { Button } from "../controls/Button";
import { COMMAND_KEY, useShortcut } from "../keyboard/useShortcut";
import "./FindButton.css";

/** The picker follows the first picture, yet is there before it is wanted, so that no key is lost. */
const PRELOAD_MS = 1000;

function usePicker(isWanted: boolean): typeof import("./ClassPicker") | null {
  const hasAnalysis = useAnalysis(({ analysis }) => analysis !== null);
  const [loaded, setLoaded] = useState<typeof import("./ClassPicker") | null>(null);
  useEffect(() => {
    if (!hasAnalysis) return undefined;
    const load = (): void => void import("./ClassPicker").then(setLoaded, reportError);
    const timer = setTimeout(load, isWanted ? 0 : PRELOAD_MS);
    return () => clearTimeout(timer);
  }, [hasAnalysis, isWanted]);
  return loaded;
}

export function FindButton(): ReactNode {
  const [open, setOpen] = useState(false);
  const picker = usePicker(open);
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
      {classes && picker && <picker.ClassPicker classes={classes} onClose={() => setOpen(false)} />}
    </span>
  );
}
