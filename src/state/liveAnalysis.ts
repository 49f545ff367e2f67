import { EngineClient, type Outcome } from "../engine/client";
import { useAnalysis } from "./analysis";
import { reconcileSelection } from "./navigation";
import { useWorkspace } from "./workspace";

/** Keeps the analysis, and with it the selection, in step with the workspace. */
export function startLiveAnalysis(): void {
  const client = new EngineClient();
  const analyze = (): void => {
    const { files, python, generation } = useWorkspace.getState();
    client.analyze({ files, python }, (outcome) => publish(outcome, generation));
  };
  useWorkspace.subscribe((now, before) => {
    if (now.files !== before.files || now.python !== before.python) analyze();
  });
  analyze();
}

function publish(outcome: Outcome, generation: number): void {
  if (generation !== useWorkspace.getState().generation) return;
  if ("failure" in outcome) {
    useAnalysis.setState({ failure: outcome.failure });
    return;
  }
  const replaced = generation !== useAnalysis.getState().generation;
  useAnalysis.setState({ analysis: outcome.analysis, generation, failure: null });
  reconcileSelection(outcome.analysis, replaced);
}
