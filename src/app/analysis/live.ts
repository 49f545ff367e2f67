import { NO_CLASSES } from "../../core/model/analysis";
import { useWorkspace, type Workspace } from "../workspace/store";
import { wayBack } from "../workspace/work/work";
import { typedFile, typedLines } from "./halfTyped";
import { Loading } from "./loading";
import { Publisher } from "./publisher";
import { useAnalysis } from "./store";
import { EngineClient } from "./worker/client";
import type { EngineRequest } from "./worker/messages";

const INPUTS = ["files", "dependencies", "python"] as const;
/** In longer code, a key gets a sketch of its class, and the whole is analysed at a pause. */
const MOST_CHARACTERS_AT_EACH_KEY = 6000;
const PAUSE_MS = 300;

/** Keeps the analysis, and with it the selection, in step with the workspace. */
export function startLiveAnalysis(): void {
  const client = new EngineClient();
  const publisher = new Publisher();
  let pause: ReturnType<typeof setTimeout> | undefined;
  let latest: Workspace | null = null;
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
  const analyze = (
    workspace: Workspace,
    isTyped = false,
    sketchOf?: EngineRequest["sketchOf"],
  ): void => {
    publisher.forget();
    clearTimeout(pause);
    latest = workspace;
    const { files, dependencies, python, generation } = workspace;
    const isCurrent = (): boolean => generation === useWorkspace.getState().generation;
    client.analyze(
      { files, dependencies, python, sketchOf },
      {
        onProgress: (share) => isCurrent() && loading?.report(share),
        onOutcome: (outcome) => {
          if (!isCurrent()) return;
          if ("sketch" in outcome) {
            const delay = publisher.sketch(outcome.sketch, workspace) === "lacking" ? 0 : PAUSE_MS;
            if (latest === workspace) pause = setTimeout(() => analyze(workspace, true), delay);
            return;
          }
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
    const typed = now.generation === before.generation ? typedFile(now.files, before.files) : null;
    analyze(now, typed !== null, typed === null ? undefined : sketchFor(now, typed));
  });
  startLoading(useWorkspace.getState(), null);
  analyze(useWorkspace.getState());
}

/** A sketch is laid over the last analysis, so it takes in every line that was typed in since. */
function sketchFor({ files }: Workspace, path: string): EngineRequest["sketchOf"] {
  const characters = files.reduce((sum, { text }) => sum + text.length, 0);
  if (characters <= MOST_CHARACTERS_AT_EACH_KEY) return undefined;
  return { path, lines: typedLines(files, useAnalysis.getState().files, path) };
}

/** The last analysis stays only if it is of the same code before an edit. */
function fail(failure: string): void {
  const isOfOtherCode = useAnalysis.getState().generation !== useWorkspace.getState().generation;
  const analysis = isOfOtherCode ? { original: NO_CLASSES, analysis: NO_CLASSES } : {};
  useAnalysis.setState({ ...analysis, failure });
}
