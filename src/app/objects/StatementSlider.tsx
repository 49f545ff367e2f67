import type { ReactNode } from "react";
import type { Timeline } from "../../core/model/objects";
import { goTo } from "../selection/navigation";
import { setMoment } from "../view/actions";
import { useView } from "../view/store";
import { momentIndex } from "./timeline";

export function StatementSlider({ timeline }: { timeline: Timeline }): ReactNode {
  const { moments, file, isCut } = timeline;
  const index = useView(({ moment }) => momentIndex(timeline, moment));
  const moment = moments[index];
  if (!moment) return null;
  const moveTo = (next: number): void => {
    setMoment(next < moments.length - 1 ? next : null);
    const span = moments[next]?.span;
    if (span) goTo({ file, ...span }, false);
  };
  return (
    <div className="statement-slider">
      {moments.length > 1 && (
        <input
          type="range"
          aria-label="Statement"
          aria-valuetext={`After line ${moment.span.line}`}
          min={1}
          max={moments.length}
          value={index + 1}
          onChange={(event) => moveTo(event.target.valueAsNumber - 1)}
        />
      )}
      <p className="statement-text">
        After line {moment.span.line}: <code>{moment.text}</code>
      </p>
      <p aria-live="polite">{moment.notes.join(" ")}</p>
      {isCut && (
        <p className="object-doubt">There are more statements or objects than are shown.</p>
      )}
    </div>
  );
}
