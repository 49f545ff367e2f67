import { Play, Square } from "lucide-react";
import type { ReactNode } from "react";
import { isBusy, startRun, stopRun, useRun } from "../../state/run";
import { Button } from "../controls/Button";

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
