import { errorMessage } from "../../../core/model/errors";
import { isOpenedFacts } from "../../../core/model/factsFiles";
import type { SourceFile } from "../../../core/model/source";
import { hasGuessed, repairDetails } from "../../paste/repairs";
import { showMessage } from "../../shell/messages";
import { askWorker } from "../../workspace/askWorker";
import { replaceFiles, useWorkspace } from "../../workspace/store";
import { prepareDigest } from "../../workspace/work/digest";
import { wayBack } from "../../workspace/work/work";
import { gather, type Chosen } from "./gather";
import type { Opened, ReadRequest } from "./read.worker";

let latest: AbortController | null = null;

/** Puts files, folders or archives in the place of the current code, if they hold any Python. */
export async function openChosen(chosen: readonly Chosen[]): Promise<void> {
  latest?.abort();
  const reading = (latest = new AbortController());
  const action = { label: "Cancel", perform: () => reading.abort() };
  showMessage({ tone: "busy", title: "Reading…", action });
  try {
    const project = await readChosen(chosen, reading.signal);
    if (project.files.length > 0) await adopt(project, reading.signal);
    else if (project.facts.length > 0) addFacts(project);
    else refuse(project.problems.map(({ message }) => message));
  } catch (error) {
    if (!reading.signal.aborted) refuse([errorMessage(error)]);
  }
}

export async function readChosen(chosen: readonly Chosen[], signal: AbortSignal): Promise<Opened> {
  const gathered = await gather(chosen);
  signal.throwIfAborted();
  const worker = new Worker(new URL("./read.worker.ts", import.meta.url), { type: "module" });
  const request: ReadRequest = { ...gathered, python: useWorkspace.getState().python };
  return askWorker(worker, request, "reads files", signal);
}

function refuse(reasons: readonly string[]): void {
  const details = reasons.length > 0 ? reasons : ["No Python files were found."];
  showMessage({ tone: "error", title: "Nothing was opened.", details });
}

/** Each takes the place of an earlier one of its name. */
function withFacts(kept: readonly SourceFile[], facts: readonly SourceFile[]): SourceFile[] {
  return [...kept.filter(({ path }) => !facts.some((file) => file.path === path)), ...facts];
}

function addFacts({ facts, problems }: Opened): void {
  const { dependencies } = useWorkspace.getState();
  useWorkspace.setState({ dependencies: withFacts(dependencies, facts) });
  showMessage({
    tone: problems.length === 0 ? "fine" : "doubt",
    title: "Added the recorded classes.",
    details: problems.map(({ message }) => message),
    action: { label: "Undo", perform: () => useWorkspace.setState({ dependencies }) },
  });
}

async function adopt({ files, facts, problems }: Opened, signal: AbortSignal): Promise<void> {
  const sources = files.map(({ path, text }) => ({ path, text }));
  await prepareDigest(sources);
  signal.throwIfAborted();
  const undo = wayBack();
  const kept = useWorkspace.getState().dependencies.filter(isOpenedFacts);
  replaceFiles(sources, { unread: problems, dependencies: withFacts(kept, facts) });
  const opened = files.length > 1 ? `${files.length} files` : files[0]?.path;
  const complete = problems.length === 0;
  showMessage({
    tone: complete && !files.some(({ repair }) => hasGuessed(repair)) ? "fine" : "doubt",
    title: `Opened ${opened}.`,
    details: [
      ...repairDetails(files),
      ...(complete ? [] : [`${problems.length} more could not be read: see Problems.`]),
    ],
    action: { label: "Undo", perform: undo },
  });
}
