import { Play, Square } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../controls/Button";
import { isBusy, startRun, stopRun, useRun } from "./store";

export function RunButtons(): ReactNode {
  const busy = useRun(isBusy);
  return (
    <>
      <Button
        title="Execute this file in CPython 3.14, inside the browser"
        disabled={busy}
        onClick={() => void startRun()}
      >
        <Play size={14} aria-hidden />
        Run
      </Button>
      {busy && (
        <Button onClick={stopRun}>
          <Square size={14} aria-hidden />
          Stop
        </Button>
      )}
    </>
  );
}
