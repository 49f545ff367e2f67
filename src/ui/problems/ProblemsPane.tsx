import { useState, type ReactNode } from "react";
import type { Severity } from "../../model/diagnostics";
import { useAnalysis } from "../../state/analysis";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { Pane } from "../controls/Pane";
import { ProblemRow } from "./ProblemRow";
import "./ProblemsPane.css";

const PAGE_SIZE = 100;
const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];
const NOUNS: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };

export function ProblemsPane({ tools }: { tools: ReactNode }): ReactNode {
  const diagnostics = useAnalysis((state) => state.analysis?.diagnostics);
  const failure = useAnalysis((state) => state.failure);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const groups = SEVERITIES.map((severity) => ({
    severity,
    found: diagnostics?.filter((diagnostic) => diagnostic.severity === severity) ?? [],
  })).filter(({ found }) => found.length > 0);
  const worstFirst = groups.flatMap(({ found }) => found);
  const counts = groups.map(({ severity, found }) => (
    <span key={severity} className="problem-count" data-severity={severity}>
      {found.length} {NOUNS[severity]}
      {found.length > 1 && "s"}
    </span>
  ));
  return (
    <Pane name="Problems" className="problems" heading={<>Problems {counts}</>} tools={tools}>
      {failure !== null && (
        <Notice tone="error" title="The analysis failed, so the other panes are out of date.">
          {failure}
        </Notice>
      )}
      {failure === null && diagnostics?.length === 0 && <p className="pane-hint">None found.</p>}
      <ul>
        {worstFirst.slice(0, limit).map((diagnostic, index) => (
          <ProblemRow key={index} diagnostic={diagnostic} />
        ))}
      </ul>
      {worstFirst.length > limit && (
        <Button onClick={() => setLimit(limit + PAGE_SIZE)}>Show more</Button>
      )}
    </Pane>
  );
}
