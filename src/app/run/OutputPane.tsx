import { X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { IconButton } from "../controls/Button";
import { Pane } from "../controls/Pane";
import { Ending } from "./Ending";
import { dismissRun, useRun } from "./store";
import { useRunVerdicts } from "./verdicts";
import "./OutputPane.css";

export default function OutputPane(): ReactNode {
  const { phase, progress, main, output, isOutputCut, ending } = useRun();
  const stale = useRunVerdicts((state) => state.stale);
  const status = useRef<HTMLDivElement>(null);
  useEffect(() => {
    status.current?.scrollIntoView({ block: "end" });
  }, [output, ending]);
  const tools = (
    <>
      {stale && <span className="output-stale">Stale: the code has changed</span>}
      {ending && <IconButton icon={X} label="Close the output" onClick={dismissRun} />}
    </>
  );
  const heading = (
    <>
      Output <span className="quiet">{main}</span>
    </>
  );
  return (
    <Pane name="Output" className="output" heading={heading} tools={tools}>
      {output.length > 0 && (
        <pre className="output-text">
          {output.map(({ stream, text }, index) => (
            <span key={index} data-stream={stream}>
              {text}
            </span>
          ))}
        </pre>
      )}
      <div className="output-status" role="status" ref={status}>
        {isOutputCut && <p className="quiet">The rest of the output is left out.</p>}
        {phase === "loading" && (
          <label>
            {progress < 1 ? "Downloading Python…" : "Starting Python…"}
            <progress key={Math.floor(progress)} value={progress < 1 ? progress : undefined} />
          </label>
        )}
        {phase === "running" && <p className="quiet">Running…</p>}
        {ending && <Ending ending={ending} />}
      </div>
    </Pane>
  );
}
