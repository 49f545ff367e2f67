import { Check, CircleHelp, Info, Minus } from "lucide-react";
import type { ReactNode } from "react";

import type { LookupTrace } from "../../core/queries/lookup/trace";
import { DoubtNote } from "../controls/DoubtNote";
import { Notice } from "../controls/Notice";

const ICONS = { found: Check, maybe: CircleHelp, missed: Minus, note: Info };

export function Trace({ trace: { steps, result, doubts } }: { trace: LookupTrace }): ReactNode {
  const sure = result.kind === "error" ? "error" : "fine";
  return (
    <>
      <div role="status" aria-label="What comes back">
        <Notice tone={doubts.length > 0 ? "doubt" : sure} title={result.text}>
          {result.otherwise && (
            <p>
              {result.otherwise.when}: {result.otherwise.text}
            </p>
          )}
          <DoubtNote doubts={doubts} />
        </Notice>
      </div>
      <h3>How Python finds it</h3>
      <ol className="lookup-steps" aria-label="Lookup steps">
        {steps.map(({ outcome, text }, index) => {
          const Icon = ICONS[outcome];
          return (
            <li key={index} data-outcome={outcome}>
              <Icon size={14} aria-hidden />
              {text}
            </li>
          );
        })}
      </ol>
    </>
  );
}
