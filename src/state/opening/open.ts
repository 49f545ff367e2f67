import type { Project } from "../../model/project";
import { showMessage } from "../messages";
import { reasonOf } from "../reason";
import { replaceFiles, useWorkspace } from "../workspace";
import { gather, type Chosen, type Gathered } from "./gather";

let latestRequest = 0;

/** Puts files, folders or archives in the place of the current code, if they hold any Python. */
export async function openChosen(chosen: readonly Chosen[]): Promise<void> {
  const request = ++latestRequest;
  showMessage({ tone: "busy", title: "Reading…" });
  try {
    const project = await readInWorker(await gather(chosen));
    if (request !== latestRequest) return;
    if (project.files.length > 0) adopt(project);
    else refuse(project.problems.map(({ message }) => message));
  } catch (error) {
    if (request === latestRequest) refuse([reasonOf(error)]);
  }
}

function readInWorker(gathered: Gathered): Promise<Project> {
  const worker = new Worker(new URL("./read.worker.ts", import.meta.url), { type: "module" });
  return new Promise<Project>((resolve, reject) => {
    worker.addEventListener("message", ({ data }: MessageEvent<Project>) => resolve(data));
    worker.addEventListener("error", ({ message }) =>
      reject(new Error(message || "The worker that reads files could not be loaded.")),
    );
    worker.postMessage(gathered);
  }).finally(() => worker.terminate());
}

function refuse(reasons: readonly string[]): void {
  const details = reasons.length > 0 ? reasons : ["No Python files were found."];
  showMessage({ tone: "error", title: "Nothing was opened.", details });
}

function adopt({ files, problems }: Project): void {
  const before = useWorkspace.getState();
  replaceFiles(files, { unread: problems });
  const opened = files.length > 1 ? `${files.length} files` : files[0]?.path;
  const complete = problems.length === 0;
  showMessage({
    tone: complete ? "fine" : "doubt",
    title: `Opened ${opened}.`,
    details: complete ? [] : [`${problems.length} more could not be read: see Problems.`],
    action: { label: "Undo", perform: () => replaceFiles(before.files, before) },
  });
}
