import { create } from "zustand";
import type { AnalysisRequest } from "../../core/model/analysis";
import type { ReadProblem } from "../../core/model/files";
import type { PythonVersion, SourceFile } from "../../core/model/source";
import type { Disk } from "../served/disk";
import { overwrites, type Change } from "./overwrites";

/** Where a workspace came from. Each opening has an object of its own, which edits keep. */
export interface Origin {
  /** The id of the example. */
  example?: string;
  /** The name of the project that the command line serves. */
  served?: string;
}

/** Another version of the workspace's code. */
export interface OtherCode {
  title: string;
  request: AnalysisRequest;
  unread: readonly ReadProblem[];
  /** The workspace is the earlier of the two. */
  isLater?: boolean;
}

export interface Workspace {
  origin: Origin;
  /** Never empty. More than one makes it a project, and not a snippet. */
  files: readonly SourceFile[];
  dependencies: readonly SourceFile[];
  /** Why other files of the project are missing. */
  unread: readonly ReadProblem[];
  /** Null unless the files are served by the command line. */
  disk: Disk | null;
  /** What the code is compared with. It is not saved. */
  otherCode: OtherCode | null;
  activePath: string;
  tabs: readonly string[];
  python: PythonVersion;
  /** The version came with an example, and goes with its code. */
  isPythonBorrowed: boolean;
  /** How often an edit has taken a file's text away wholesale since the workspace was opened. */
  overwrites: number;
  /** Goes up when the code is replaced rather than edited, so that the view can fit again. */
  generation: number;
}

const BLANK: SourceFile = { path: "main.py", text: "" };
/** Each selection may open a file, so the oldest tabs make way. */
const MOST_TABS = 6;

export const useWorkspace = create<Workspace>(() => ({
  origin: {},
  files: [BLANK],
  dependencies: [],
  unread: [],
  disk: null,
  otherCode: null,
  activePath: BLANK.path,
  tabs: [],
  python: 3,
  isPythonBorrowed: false,
  overwrites: 0,
  generation: 0,
}));

export function isProject({ files }: Workspace): boolean {
  return files.length > 1;
}

export function isBlank(files: readonly SourceFile[]): boolean {
  return files.every(({ text }) => !/\S/.test(text));
}

function ownPython({ python, isPythonBorrowed }: Workspace): Partial<Workspace> {
  return { python: isPythonBorrowed ? 3 : python, isPythonBorrowed: false };
}

export function choosePython(python: PythonVersion): void {
  useWorkspace.setState({ python, isPythonBorrowed: false });
}

export function compareWith(otherCode: OtherCode | null): void {
  useWorkspace.setState({ otherCode });
}

/** The files, with those of the tabs that they still include. */
export function withFiles(
  given: readonly SourceFile[],
  { activePath, tabs }: Pick<Workspace, "activePath" | "tabs">,
): Pick<Workspace, "files" | "activePath" | "tabs"> {
  const [first = BLANK] = given;
  const files = given.length > 0 ? given : [BLANK];
  const exists = (path: string): boolean => files.some((file) => file.path === path);
  const kept = tabs.filter(exists);
  return {
    files,
    tabs: kept,
    activePath: exists(activePath) ? activePath : (kept[0] ?? first.path),
  };
}

export function replaceFiles(files: readonly SourceFile[], rest: Partial<Workspace> = {}): void {
  useWorkspace.setState((workspace) => ({
    origin: {},
    overwrites: 0,
    ...ownPython(workspace),
    dependencies: [],
    unread: [],
    disk: null,
    otherCode: null,
    ...withFiles(files, { activePath: "", tabs: [] }),
    ...rest,
    generation: workspace.generation + 1,
  }));
}

export function editFile(path: string, text: string, change: Change): void {
  useWorkspace.setState((workspace) => {
    const before = workspace.files.find((file) => file.path === path)?.text ?? "";
    return {
      files: workspace.files.map((file) => (file.path === path ? { ...file, text } : file)),
      // One file is only a part of a project's picture.
      generation: workspace.generation + Number(change !== "edited" && !isProject(workspace)),
      ...(overwrites(before, text, change) && {
        overwrites: workspace.overwrites + 1,
        ...ownPython(workspace),
      }),
    };
  });
}

export function showFile(path: string): void {
  useWorkspace.setState(({ tabs }) => ({
    activePath: path,
    tabs: tabs.includes(path) ? tabs : [...tabs, path].slice(-MOST_TABS),
  }));
}

/** The last tab stays, as the editor always shows a file. */
export function closeTab(path: string): void {
  const { tabs, activePath } = useWorkspace.getState();
  const index = tabs.indexOf(path);
  const neighbour = tabs[index + 1] ?? tabs[index - 1];
  if (neighbour === undefined) return;
  useWorkspace.setState({
    tabs: tabs.filter((tab) => tab !== path),
    activePath: activePath === path ? neighbour : activePath,
  });
}
