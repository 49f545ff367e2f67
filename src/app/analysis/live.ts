import { NO_CLASSES } from "../../core/model/analysis";
import { useWorkspace, type Workspace } from "../workspace/store";
import { wayBack } from "../workspace/work/work";
import { isKeystroke } from "./halfTyped";
import { Loading } from "./loading";
import { Publisher } from "./publisher";
import { useAnalysis } from "./store";
import { EngineClient } from "./worker/client";

const INPUTS = ["files", "dependencies", "python"] as const;

/** Keeps the analysis, and with it the selection, in step with the workspace. */
export function startLiveAnalysis(): void {
  const client = new EngineClient();
  const publisher = new Publisher();
  let loading: Loading | null = null;

  const startLoading = ({ files, generation }: Workspace, before: Workspace | null): void => {
    if (loading?.isShown) client.cancel();
    loading?.end();
    const goBack = before && wayBack(before);
    const title = files.length > 1 ? `Analysing ${files.length} files…` : "Analysing…";
    loading = new Loading(title, () => {
      client.cancel();
      if (goBack) goBack();
      else if (generation === useWorkspace.getState().generation) {
        fail("It was cancelled. The next edit starts it again.");
      }
    });
  };
  const analyze = (workspace: Workspace, isTyped = false): void => {
    publisher.forget();
    const { files, dependencies, python, generation } = workspace;
    const isCurrent = (): boolean => generation === useWorkspace.getState().generation;
    client.analyze(
      { files, dependencies, python },
      {
        onProgress: (share) => isCurrent() && loading?.report(share),
        onOutcome: (outcome) => {
          if (!isCurrent()) return;
          loading?.end();
          loading = null;
          if ("analysis" in outcome) publisher.publish(outcome.analysis, workspace, isTyped);
          else {
            publisher.forget();
            fail(outcome.failure);
          }
        },
      },
    );
  };
  useWorkspace.subscribe((now, before) => {
    if (
      INPUTS.every((input) => now[input] === before[input]) &&
      now.generation === before.generation
    )
      return;
    // A paste is the user's own text, which cancelling must not take away.
    if (now.generation !== before.generation)
      startLoading(now, now.origin === before.origin ? null : before);
    analyze(now, now.generation === before.generation && isKeystroke(now.files, before.files));
  });
  startLoading(useWorkspace.getState(), null);
  analyze(useWorkspace.getState());
}

/** The last analysis stays only if it is of the same code before an edit. */
function fail(failure: string): void {
  const isOfOtherCode = useAnalysis.getState().generation !== useWorkspace.getState().generation;
  const analysis = isOfOtherCode ? { original: NO_CLASSES, analysis: NO_CLASSES } : {};
  useAnalysis.setState({ ...analysis, failure });
}
