import { ChevronLeft, ChevronRight, Pause, Play } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { IconButton } from "../controls/Button";
import { showStep } from "../view/actions";
import { useView } from "../view/store";

const STEP_MS = 800;

/** Going past either end leaves playback, and shows the whole order again. */
function move(by: 1 | -1, steps: number): void {
  const next = (useView.getState().step ?? (by > 0 ? 0 : steps + 1)) + by;
  showStep(next >= 1 && next <= steps ? next : null);
}

export function Playback({ steps }: { steps: number }): ReactNode {
  const step = useView((state) => state.step);
  const [started, setStarted] = useState(false);
  const playing = started && step !== null;

  useEffect(() => {
    if (step !== null && step > steps) showStep(null);
  }, [step, steps]);
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(() => move(1, steps), STEP_MS);
    return () => clearInterval(timer);
  }, [playing, steps]);

  const nudge = (by: 1 | -1): void => {
    setStarted(false);
    move(by, steps);
  };
  const toggle = (): void => {
    if (step === null) move(1, steps);
    setStarted(!playing);
  };
  const disabled = steps === 0;
  return (
    <div className="playback">
      <output>{step !== null && `${step}/${steps}`}</output>
      <IconButton
        icon={ChevronLeft}
        label="Step back"
        disabled={disabled}
        onClick={() => nudge(-1)}
      />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? "Pause" : "Play step by step"}
        disabled={disabled}
        onClick={toggle}
      />
      <IconButton
        icon={ChevronRight}
        label="Step forward"
        disabled={disabled}
        onClick={() => nudge(1)}
      />
    </div>
  );
}
