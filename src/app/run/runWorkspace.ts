import type { OutputChunk, RunEnding, RunReport } from "../../core/model/run";
import { mergeRun } from "../../core/queries/run/results";
import { importRoots } from "../../core/queries/run/roots";
import { overlayClasses, useAnalysis } from "../analysis/store";
import { useObjects } from "../objects/store";
import { reconcileSelection } from "../selection/navigation";
import { selectObject } from "../view/actions";
import { useWorkspace, type Workspace } from "../workspace/store";
import { runPython } from "./python/runPython";
import { dismissRun, isBusy, useRun } from "./store";
import { useRunVerdicts } from "./verdicts";

const PYTHON_2 =
  "Only CPython 3.14 is at hand, and it has no classic classes, so it would give the wrong orders for Python 2. Switch to Python 3 to run this code.";
const OUTPUT_DELAY_MS = 50;

/** The report of the code as it stands. An edit ends it. */
let report: RunReport | null = null;

function isSameCode(a: Workspace, b: Workspace): boolean {
  return a.files === b.files && a.dependencies === b.dependencies && a.python === b.python;
}

function showResults(): void {
  const { original, files } = useAnalysis.getState();
  if (!report || !original || files !== useWorkspace.getState().files) return;
  const { classes, verdicts, objects } = mergeRun(original.classes, report);
  overlayClasses(classes);
  useObjects.setState({ fromRun: objects });
  selectObject(null);
  useRunVerdicts.setState({ verdicts, stale: false });
}

function withdrawResults(): void {
  if (!report) return;
  report = null;
  useObjects.setState({ fromRun: null });
  selectObject(null);
  overlayClasses(null);
  const { original } = useAnalysis.getState();
  if (original) reconcileSelection(original, original.classes, new Map());
}

function forgetResults(): void {
  withdrawResults();
  useRunVerdicts.setState({ verdicts: new Map(), stale: false });
}

/** Gathers writes, as a loop prints far more often than the screen can be drawn. */
function outputBuffer(): { add: (chunk: OutputChunk) => void; flush: () => void } {
  const chunks: OutputChunk[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    timer = undefined;
    useRun.setState({ output: [...chunks] });
  };
  const add = ({ stream, text }: OutputChunk): void => {
    const earlier = chunks.at(-1)?.stream === stream ? chunks.pop() : undefined;
    chunks.push({ stream, text: (earlier?.text ?? "") + text });
    timer ??= setTimeout(flush, OUTPUT_DELAY_MS);
  };
  return { add, flush };
}

export async function runWorkspace(signal: AbortSignal): Promise<RunEnding> {
  const workspace = useWorkspace.getState();
  const { files, dependencies, activePath: main, python } = workspace;
  followChanges();
  forgetResults();
  useRun.setState({ main });
  if (python === 2) return { kind: "failed", reason: PYTHON_2 };
  const roots = importRoots(files, main, useAnalysis.getState().original?.classes ?? new Map());
  const output = outputBuffer();
  const ending = await runPython(
    { files, dependencies, main, roots },
    {
      onProgress: (progress) => useRun.setState({ progress }),
      onStarted: () => useRun.setState({ phase: "running" }),
      onOutput: output.add,
      onOutputCut: () => useRun.setState({ isOutputCut: true }),
    },
    signal,
  );
  output.flush();
  if (ending.kind === "finished" && isSameCode(workspace, useWorkspace.getState())) {
    report = ending.report;
    showResults();
  }
  return ending;
}

let isFollowing = false;

/** Results last only as long as their code. */
function followChanges(): void {
  if (isFollowing) return;
  isFollowing = true;
  useWorkspace.subscribe((now, before) => {
    const run = useRun.getState();
    if (run.phase === "idle" || isSameCode(now, before)) return;
    withdrawResults();
    // The same ids may mean other classes in code that takes the place of the old.
    if (now.generation !== before.generation && !isBusy(run)) dismissRun();
    else useRunVerdicts.setState({ stale: true });
  });

  // A short run can end before the analysis of the same code does.
  useAnalysis.subscribe((now, before) => {
    if (now.original !== before.original) showResults();
  });

  useRun.subscribe(({ phase }) => {
    if (phase === "idle") forgetResults();
  });
}
