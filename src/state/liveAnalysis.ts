import { EngineClient, type Outcome } from "../engine/client";
import { useAnalysis } from "./analysis";
import { reconcileSelection } from "./navigation";
import { settleView } from "./view";
import { useWorkspace, type Workspace } from "./workspace";

const INPUTS = ["files", "dependencies", "python"] as const;

/** Keeps the analysis, and with it the selection, in step with the workspace. */
export function startLiveAnalysis(): void {
  const client = new EngineClient();
  const analyze = (): void => {
    const workspace = useWorkspace.getState();
    const { files, dependencies, python } = workspace;
    client.analyze({ files, dependencies, python }, (outcome) => publish(outcome, workspace));
  };
  useWorkspace.subscribe((now, before) => {
    if (INPUTS.some((input) => now[input] !== before[input])) analyze();
  });
  analyze();
}

function publish(outcome: Outcome, { files, python, generation }: Workspace): void {
  if (generation !== useWorkspace.getState().generation) return;
  if ("failure" in outcome) {
    useAnalysis.setState({ failure: outcome.failure });
    return;
  }
  const replaced = generation !== useAnalysis.getState().generation;
  useAnalysis.setState({
    original: outcome.analysis,
    analysis: outcome.analysis,
    files,
    python,
    generation,
    failure: null,
  });
  reconcileSelection(outcome.analysis, replaced);
  settleView();
}
