import { followCursor, useNavigation } from "../selection/navigation";
import { useWorkspace } from "../workspace/store";
import { isOverwriting } from "./models";
import { editor } from "./monaco";
import { toRange } from "./range";

const NAVIGATION = "navigation";

const TARGET_LINE: editor.IModelDecorationOptions = {
  isWholeLine: true,
  className: "editor-target-line",
  marginClassName: "editor-target-margin",
};

/** Tells the app where the user puts the cursor. */
export function reportCursor(view: editor.ICodeEditor): () => void {
  let replacedVersion: number | undefined;
  const unsubscribe = useWorkspace.subscribe((now, before) => {
    if (now.generation !== before.generation) replacedVersion = view.getModel()?.getVersionId();
  });
  const listener = view.onDidChangeCursorSelection((event) => {
    const { selection, source, modelVersionId, oldModelVersionId } = event;
    if (source === NAVIGATION || isOverwriting() || !view.hasWidgetFocus()) return;
    const typed = modelVersionId !== oldModelVersionId;
    // Where a paste or "select all" leaves the cursor says nothing about the user's interest.
    if (typed && modelVersionId === replacedVersion) return;
    if (selection.startLineNumber !== selection.endLineNumber) return;
    const { lineNumber: line, column } = selection.getPosition();
    followCursor(
      { file: useWorkspace.getState().activePath, line, column },
      typed ? "typed" : "moved",
    );
  });
  return () => {
    unsubscribe();
    listener.dispose();
  };
}

/** Scrolls to, and marks, the place that was chosen in another pane. */
export function showTargets(view: editor.ICodeEditor): () => void {
  const mark = view.createDecorationsCollection();
  const show = (): void => {
    const { target } = useNavigation.getState();
    mark.set(
      target ? [{ range: toRange({ ...target, endLine: target.line }), options: TARGET_LINE }] : [],
    );
    if (!target) return;
    if (target.moveCursor)
      view.setPosition({ lineNumber: target.line, column: target.column }, NAVIGATION);
    view.revealLineInCenterIfOutsideViewport(target.line, editor.ScrollType.Immediate);
    view.setScrollLeft(0);
    if (target.focus) view.focus();
  };
  show();
  return useNavigation.subscribe((now, before) => {
    if (now.target !== before.target) show();
  });
}
