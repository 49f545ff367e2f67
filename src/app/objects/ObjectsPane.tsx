import type { ReactNode } from "react";
import { Pane } from "../controls/Pane";
import { ObjectRow } from "./ObjectRow";
import { StatementSlider } from "./StatementSlider";
import { shownObjects, useObjects } from "./store";
import { useTimeline } from "./timeline";
import "./ObjectsPane.css";

/** Absent until the code, or a run, makes an object or patches a class. */
export function ObjectsPane(): ReactNode {
  const objects = useObjects(shownObjects);
  const isFromRun = useObjects((state) => state.fromRun !== null);
  const timeline = useTimeline((state) => state.timeline);
  if (!timeline && !isFromRun) return null;
  const origin = (
    <span className="objects-origin">{isFromRun ? "after running" : "from the source"}</span>
  );
  return (
    <Pane name="Objects" className="objects" tools={origin}>
      {timeline && !isFromRun && <StatementSlider timeline={timeline} />}
      {objects.length === 0 && (
        <p className="pane-hint">No variable holds an instance of these classes.</p>
      )}
      <ul>
        {objects.map((object) => (
          <ObjectRow key={object.id} object={object} />
        ))}
      </ul>
    </Pane>
  );
}
