import { errorMessage } from "../../core/model/errors";
import { PROJECT_EVENTS_URL, PROJECT_META, type ServedProject } from "../../core/model/files";
import { announceRepairs } from "../paste/repairs";
import { dismissMessage, showMessage, type Message } from "../shell/messages";
import { replaceFiles, useWorkspace, withFiles } from "../workspace/store";
import { EMPTY_DISK, mergeFromDisk } from "./disk";

const DISCONNECTED: Message = {
  tone: "doubt",
  title: "The mroscope command is not answering.",
  details: ["Changes on disk are not followed until it is started again."],
};

/** Where the project is, if the command line serves this page on one. */
export function servedProjectUrl(): string | null {
  return document.querySelector<HTMLMetaElement>(`meta[name="${PROJECT_META}"]`)?.content ?? null;
}

/** Loads the served project, and follows it for as long as no other code takes its place. */
export async function followServedProject(url: string): Promise<void> {
  let loaded = false;
  const load = async (): Promise<void> => {
    try {
      const response = await fetch(url, { cache: "no-store" });
      if (!response.ok) throw new Error((await response.text()) || response.statusText);
      const project = (await response.json()) as ServedProject;
      if (loaded) update(project);
      else start(project);
      loaded = true;
    } catch (error) {
      showMessage({
        tone: "error",
        title: "Could not load the project.",
        details: [errorMessage(error)],
      });
    }
  };
  // One load at a time, so that an older answer never lands on a newer one.
  let latest = load();
  const reload = (): void => {
    latest = latest.then(load);
  };
  await latest;

  const events = new EventSource(PROJECT_EVENTS_URL);
  events.addEventListener("message", reload);
  events.addEventListener("open", () => {
    dismissMessage(DISCONNECTED);
    // A change may have come while nothing was listening.
    reload();
  });
  events.addEventListener("error", () => {
    if (useWorkspace.getState().disk) showMessage(DISCONNECTED);
  });
  useWorkspace.subscribe((now, before) => {
    if (now.disk && !before.disk) reload();
  });
}

function start({ name, files, problems, dependencies, python }: ServedProject): void {
  document.title = `${name} · mroscope`;
  const { disk } = mergeFromDisk([], EMPTY_DISK, files);
  replaceFiles(files, { disk, dependencies, python, unread: problems, origin: { served: name } });
  announceRepairs(files);
}

function update(project: ServedProject): void {
  const workspace = useWorkspace.getState();
  if (!workspace.disk) return;
  const { files, disk } = mergeFromDisk(workspace.files, workspace.disk, project.files);
  useWorkspace.setState({
    ...withFiles(files, workspace),
    disk,
    dependencies: project.dependencies,
    unread: project.problems,
  });
}

/** Settles a file that changed both here and on disk. */
export function resolveConflict(path: string, keep: "mine" | "disk"): void {
  const workspace = useWorkspace.getState();
  if (!workspace.disk) return;
  const { texts, conflicts } = workspace.disk;
  const text = texts.get(path);
  const onDisk = text === undefined ? [] : [{ path, text }];
  const files = workspace.files.flatMap((file) => (file.path === path ? onDisk : [file]));
  useWorkspace.setState({
    ...(keep === "disk" && withFiles(files, workspace)),
    disk: { texts, conflicts: new Set([...conflicts].filter((other) => other !== path)) },
  });
}
