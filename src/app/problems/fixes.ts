import type { Fix } from "../../core/model/diagnostics";
import type { SourceFile } from "../../core/model/source";
import { applyEdits } from "../../core/model/textEdits";
import { useAnalysis } from "../analysis/store";
import { useNavigation } from "../selection/navigation";
import { showMessage } from "../shell/messages";
import { editFile, showFile, useWorkspace } from "../workspace/store";

function textOf(files: readonly SourceFile[], path: string): string | undefined {
  return files.find((file) => file.path === path)?.text;
}

export function analysedText(path: string): string | undefined {
  return textOf(useAnalysis.getState().files, path);
}

/** A fix that changes bases is analysed first. */
export function applyFix(fix: Fix): void {
  const { files } = useAnalysis.getState();
  const write = (): void => writeEdits(fix.edits, files);
  if (!fix.changesBases) return write();
  import("./tryFix").then(({ tryFix }) => tryFix(fix, write), write);
}

/** Changes each file in one step, and leaves the keyboard in the editor, where undo reverts it. */
function writeEdits(edits: Fix["edits"], analysed: readonly SourceFile[]): void {
  const { files } = useWorkspace.getState();
  const paths = new Set(edits.map(({ file }) => file));
  if ([...paths].some((path) => textOf(files, path) !== textOf(analysed, path))) {
    showMessage({ tone: "doubt", title: "The code has changed since that fix was offered." });
    return;
  }
  for (const path of paths) {
    const own = edits.filter(({ file }) => file === path);
    // The editor can undo only a change to a file that it has shown.
    showFile(path);
    editFile(path, applyEdits(textOf(files, path) ?? "", own), "edited");
  }
  const [first] = edits;
  if (!first) return;
  showFile(first.file);
  useNavigation.setState({ cursor: null, target: { ...first, moveCursor: true, focus: true } });
}
