import { errorMessage } from "../../../core/model/errors";
import type { FileSet } from "../../../core/model/files";
import { hasGuessed, repairDetails } from "../../paste/repairs";
import { showMessage } from "../../shell/messages";
import { askWorker } from "../../workspace/askWorker";
import { replaceFiles, useWorkspace } from "../../workspace/store";
import { wayBack } from "../../workspace/work/work";
import { gather, type Chosen } from "./gather";
import type { ReadRequest } from "./read.worker";

let latest: AbortController | null = null;

/** Puts files, folders or archives in the place of the current code, if they hold any Python. */
export async function openChosen(chosen: readonly Chosen[]): Promise<void> {
  latest?.abort();
  const reading = (latest = new AbortController());
  const action = { label: "Cancel", perform: () => reading.abort() };
  showMessage({ tone: "busy", title: "Reading…", action });
  try {
    const project = await readChosen(chosen, reading.signal);
    if (project.files.length > 0) adopt(project);
    else refuse(project.problems.map(({ message }) => message));
  } catch (error) {
    if (!reading.signal.aborted) refuse([errorMessage(error)]);
  }
}

export async function readChosen(chosen: readonly Chosen[], signal: AbortSignal): Promise<FileSet> {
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

function adopt({ files, problems }: FileSet): void {
  const undo = wayBack();
  replaceFiles(
    files.map(({ path, text }) => ({ path, text })),
    { unread: problems },
  );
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
