import type { ReactNode } from "react";
import type { Severity } from "../../core/model/diagnostics";
import { useAnalysis } from "../analysis/store";
import { VirtualList } from "../controls/lists/VirtualList";
import { Notice } from "../controls/Notice";
import { Pane } from "../controls/Pane";
import { useWorkspace } from "../workspace/store";
import { ProblemRow } from "./ProblemRow";
import "./ProblemsPane.css";

const ROW_HEIGHT = 66;
const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];
const NOUNS: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };

export function ProblemsPane({ tools }: { tools: ReactNode }): ReactNode {
  const diagnostics = useAnalysis((state) => state.analysis?.diagnostics);
  const failure = useAnalysis((state) => state.failure);
  const unread = useWorkspace((state) => state.unread);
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
  if (unread.length > 0) {
    counts.unshift(
      <span key="unread" className="problem-count" data-severity="error">
        {unread.length} not read
      </span>,
    );
  }
  return (
    <Pane name="Problems" className="problems" heading={<>Problems {counts}</>} tools={tools}>
      {failure !== null && (
        <Notice tone="error" title="The analysis failed, so the other panes are out of date.">
          {failure}
        </Notice>
      )}
      {failure === null && diagnostics && counts.length === 0 && (
        <p className="pane-hint">None found.</p>
      )}
      <VirtualList role="list" items={[...unread, ...worstFirst]} rowHeight={ROW_HEIGHT}>
        {(item) => (
          <div role="listitem">
            {"code" in item ? (
              <ProblemRow diagnostic={item} />
            ) : (
              <Notice tone="error" title={item.message} />
            )}
          </div>
        )}
      </VirtualList>
    </Pane>
  );
}
