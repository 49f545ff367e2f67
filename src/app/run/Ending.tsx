import type { ReactNode } from "react";
import { classCount } from "../../core/model/counts";
import { RUN_SECONDS, type RunEnding, type RunReport, type RunVerdict } from "../../core/model/run";
import { Notice } from "../controls/Notice";
import { Traceback } from "./Traceback";
import { useRunVerdicts } from "./verdicts";

const TALLY: readonly [RunVerdict, string][] = [
  ["confirmed", "confirmed"],
  ["differs", "corrected"],
  ["runtime-only", "seen only at run time"],
];

export function Ending({ ending }: { ending: RunEnding }): ReactNode {
  switch (ending.kind) {
    case "finished":
      return <Finished report={ending.report} />;
    case "stopped":
      return <Notice tone="busy" title="Stopped." />;
    case "timeout":
      return (
        <Notice tone="error" title={`Stopped after ${RUN_SECONDS} seconds.`}>
          That is the limit for a run. Look for a loop that never ends.
        </Notice>
      );
    case "failed":
      return (
        <Notice tone="error" title="No results.">
          {ending.reason}
        </Notice>
      );
  }
}

function Finished({ report: { error, isCut } }: { report: RunReport }): ReactNode {
  const { verdicts, stale } = useRunVerdicts();
  const tally = TALLY.flatMap(([verdict, words]) => {
    const count = [...verdicts.values()].filter((other) => other === verdict).length;
    return count > 0 ? `${classCount(count)} ${words}` : [];
  });
  return (
    <>
      {error && <Traceback text={error.traceback} linked={!stale} />}
      <Notice tone={error ? "error" : "fine"} title={error ? "Ended with an error." : "Finished."}>
        {tally.length > 0 && `${tally.join(", ")}.`}
        {error?.advice && <p>{error.advice}</p>}
        {isCut && <p>The code made more classes or objects than are shown.</p>}
      </Notice>
    </>
  );
}
