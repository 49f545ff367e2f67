import type { PythonVersion, SourceFile } from "../../../core/model/source";
import type { SavedView } from "../../view/fields";
import { currentView, restoreView } from "../../view/saved";
import { replaceFiles, useWorkspace, withFiles, type Origin } from "../store";

/** A workspace and its view, as saved work and links hold them. */
export interface Work {
  files: readonly SourceFile[];
  dependencies: readonly SourceFile[];
  python: PythonVersion;
  activePath: string;
  view: SavedView;
}

export function currentWork(): Work {
  const { files, dependencies, python, activePath } = useWorkspace.getState();
  return { files, dependencies, python, activePath, view: currentView() };
}

export function openWork(work: Work, origin: Origin = {}): void {
  const { files, dependencies, python, activePath, view } = work;
  const shown = withFiles(files, { activePath, tabs: [activePath] });
  replaceFiles(files, { ...shown, dependencies, python, origin });
  restoreView(view);
}

/** Call it before replacing the workspace. The function that it returns brings it all back. */
export function wayBack(workspace = useWorkspace.getState()): () => void {
  const view = currentView();
  return () => {
    replaceFiles(workspace.files, workspace);
    restoreView(view);
  };
}
