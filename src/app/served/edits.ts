import { fields, list, text } from "../../core/model/untrusted";
import { useWorkspace, withFiles, type Workspace } from "../workspace/store";
import type { Work } from "../workspace/work/work";
import { isEdited, layEdits, type Disk } from "./disk";

/** What saved work notes about the project that the command line served. */
export interface ServedEdits {
  name: string;
  /** The project's id. Null in work that an earlier release saved. */
  project: string | null;
  /** The files that differ from those on disk. */
  edits: string[];
  /** The fingerprints of the files on disk that the user knows to be hidden by an edit. */
  hidden: string[];
}

/** A path with the FNV-1a hash of its text. */
function fingerprint(path: string, { texts }: Disk): string {
  const content = texts.get(path);
  if (content === undefined) return `${path} gone`;
  let hash = 0x811c9dc5;
  for (let index = 0; index < content.length; index++) {
    hash = Math.imul(hash ^ content.charCodeAt(index), 0x01000193);
  }
  return `${path} ${hash >>> 0}`;
}

export function servedEdits({ files, disk, origin }: Workspace): ServedEdits | null {
  if (!disk || origin.served === undefined) return null;
  const edits = files.filter((file) => isEdited(file, disk)).map(({ path }) => path);
  const settled = edits.filter((path) => !disk.conflicts.has(path));
  const hidden = settled.map((path) => fingerprint(path, disk));
  return { name: origin.served, project: disk.project, edits, hidden };
}

export function readServedEdits(value: unknown): ServedEdits {
  const { name, project, edits, hidden = [] } = fields(value);
  return {
    name: text(name),
    project: project ? text(project) : null,
    edits: list(edits).map((path) => text(path)),
    hidden: list(hidden).map((print) => text(print, Infinity)),
  };
}

export function belongTo({ name, project }: ServedEdits, { disk, origin }: Workspace): boolean {
  return project === null ? name === origin.served : project === disk?.project;
}

/** Lays the edits of saved work over the project, which may have changed on disk since. */
export function restoreEdits({ edits, hidden }: ServedEdits, work: Work): void {
  const workspace = useWorkspace.getState();
  const { disk: now } = workspace;
  if (!now) return;
  const { files, disk } = layEdits(
    workspace.files.filter(({ path }) => now.texts.has(path)),
    now,
    work.files.filter(({ path }) => edits.includes(path)),
    (path) => !hidden.includes(fingerprint(path, now)),
  );
  const { activePath } = work;
  useWorkspace.setState({ ...withFiles(files, { activePath, tabs: [activePath] }), disk });
}
