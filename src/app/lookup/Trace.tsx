import { Check, CircleHelp, Info, Minus } from "lucide-react";
import type { ReactNode } from "react";

import type { LookupTrace } from "../../core/queries/lookup/trace";

const ICONS = { found: Check, maybe: CircleHelp, missed: Minus, note: Info };

export function Trace({ trace: { steps } }: { trace: LookupTrace }): ReactNode {
  // The rule of data descriptors explains nothing unless it, or the instance, has a part in the answer.
  const isAtIssue = steps.some(
    ({ stage, outcome }) => ["data-descriptor", "instance"].includes(stage) && outcome !== "missed",
  );
  const reasons = steps.filter(({ stage }) => isAtIssue || stage !== "data-descriptor");
  return (
    <>
      <h3>How Python finds it</h3>
      <ol className="lookup-steps" aria-label="Lookup steps">
        {reasons.map(({ outcome, text }, index) => {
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
