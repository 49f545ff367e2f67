import { errorMessage } from "../../core/model/errors";
import { isOpenedFacts } from "../../core/model/factsFiles";
import { PROJECT_EVENTS_URL, type ServedProject } from "../../core/model/files";
import { announceRepairs } from "../paste/repairs";
import { showMessage } from "../shell/messages";
import { replaceFiles, useWorkspace, withFiles } from "../workspace/store";
import { wayBack } from "../workspace/work/work";
import { diskOf, mergeFromDisk } from "./disk";

let isListening = false;
/** Brings back the project with its edits, while other code has taken its place. */
let returnToProject: (() => void) | null = null;

/** Shows the served project, and follows it for as long as no other code takes its place. */
export async function followServedProject(url: string): Promise<void> {
  if (returnToProject) return returnToProject();
  try {
    start(await fetchProject(url));
    if (!isListening) listen(url);
  } catch (error) {
    const details = [errorMessage(error)];
    showMessage({ tone: "error", title: "Could not load the project.", details });
  }
}

async function fetchProject(url: string): Promise<ServedProject> {
  const response = await fetch(url, { cache: "no-store" });
  if (!response.ok) throw new Error((await response.text()) || response.statusText);
  return (await response.json()) as ServedProject;
}

function listen(url: string): void {
  isListening = true;
  let latest = Promise.resolve();
  let isQueued = false;
  // One load at a time, so that an older answer never lands on a newer one, and at most one waits.
  const reload = (): void => {
    if (isQueued) return;
    isQueued = true;
    latest = latest.then(() => {
      isQueued = false;
      return fetchProject(url).then(update).catch(markCutOff);
    });
  };
  const events = new EventSource(PROJECT_EVENTS_URL);
  events.addEventListener("message", reload);
  // A change may have come while nothing was listening.
  events.addEventListener("open", reload);
  events.addEventListener("error", markCutOff);
  useWorkspace.subscribe((now, before) => {
    if (before.disk && !now.disk) returnToProject = wayBack(before);
    if (before.disk || !now.disk) return;
    returnToProject = null;
    reload();
  });
}

function markCutOff(): void {
  const { disk } = useWorkspace.getState();
  if (disk && !disk.isCutOff) useWorkspace.setState({ disk: { ...disk, isCutOff: true } });
}

function start({ name, id, files, problems, dependencies, python }: ServedProject): void {
  document.title = `${name} · mroscope`;
  const disk = diskOf(id, files);
  replaceFiles(files, { disk, dependencies, python, unread: problems, origin: { served: name } });
  announceRepairs(files);
}

function update(project: ServedProject): void {
  const workspace = useWorkspace.getState();
  if (!workspace.disk) return;
  if (workspace.disk.project !== project.id) {
    start(project);
    showMessage({
      tone: "doubt",
      title: `The command now serves another project: ${project.name}.`,
    });
    return;
  }
  const { files, disk } = mergeFromDisk(workspace.files, workspace.disk, project.files);
  useWorkspace.setState({
    ...withFiles(files, workspace),
    disk,
    dependencies: [...project.dependencies, ...workspace.dependencies.filter(isOpenedFacts)],
    unread: project.problems,
  });
}

/** Keeps a file's edit over a change on disk, or gives it up for the disk's text. */
export function settleEdit(path: string, keep: "mine" | "disk"): void {
  const workspace = useWorkspace.getState();
  if (!workspace.disk) return;
  const { texts, conflicts } = workspace.disk;
  const text = texts.get(path);
  const onDisk = text === undefined ? [] : [{ path, text }];
  const files = workspace.files.flatMap((file) => (file.path === path ? onDisk : [file]));
  useWorkspace.setState({
    // Counting it as an overwrite keeps the edit under History.
    ...(keep === "disk" && {
      ...withFiles(files, workspace),
      overwrites: workspace.overwrites + 1,
    }),
    disk: {
      ...workspace.disk,
      conflicts: new Set([...conflicts].filter((other) => other !== path)),
    },
  });
}
