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
