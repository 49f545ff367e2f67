import { create } from "zustand";
import type { PythonVersion, SourceFile } from "../model/source";

interface WorkspaceState {
  files: readonly SourceFile[];
  activePath: string;
  python: PythonVersion;
  /** Goes up when the code is replaced rather than edited, so that the view can fit again. */
  generation: number;
}

export const useWorkspace = create<WorkspaceState>(() => ({
  files: [{ path: "main.py", text: "" }],
  activePath: "main.py",
  python: 3,
  generation: 0,
}));

export function replaceFiles(files: readonly [SourceFile, ...SourceFile[]]): void {
  useWorkspace.setState(({ generation }) => ({
    files,
    activePath: files[0].path,
    generation: generation + 1,
  }));
}

export function editFile(path: string, text: string, change: "edited" | "replaced"): void {
  useWorkspace.setState(({ files, generation }) => ({
    files: files.map((file) => (file.path === path ? { ...file, text } : file)),
    generation: change === "replaced" ? generation + 1 : generation,
  }));
}
