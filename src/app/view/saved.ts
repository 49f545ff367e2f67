import { useAnalysis } from "../analysis/store";
import { useWorkspace } from "../workspace/store";
import { fieldsOf, INITIAL_VIEW, withoutInitial, type SavedView } from "./fields";
import { withCurrentIds } from "./renamedModules";
import { reframing } from "./scope";
import { updateView, useView } from "./store";

/** A view that waits for the analysis of its code. */
let pending: { view: SavedView; generation: number } | null = null;

export function currentView(): SavedView {
  const { generation } = useWorkspace.getState();
  const view = useView.getState();
  if (generation === useAnalysis.getState().generation) return withoutInitial(view);
  const waiting = pending?.generation === generation ? pending.view : {};
  return withoutInitial({ ...waiting, ...fieldsOf(view, "tab") });
}

/** Call it just after replacing the files. What names a class waits for their analysis. */
export function restoreView(view: SavedView): void {
  pending = { view, generation: useWorkspace.getState().generation };
  updateView(fieldsOf({ ...INITIAL_VIEW, ...view }, "tab"));
}

/** Applies the waiting view to the analysis that has just arrived. */
export function settleView(): void {
  const view = pending?.generation === useAnalysis.getState().generation ? pending.view : null;
  pending = null;
  const classes = useAnalysis.getState().original?.classes;
  if (view) showView(classes ? withCurrentIds(view, classes) : view);
}

/** Shows a view of the code that is analysed. The selection stays if the view's class is not there. */
export function showView(saved: SavedView): void {
  const now = useView.getState();
  const view = { ...INITIAL_VIEW, ...saved, query: saved.query ?? saved.attribute ?? "" };
  const isThere = useAnalysis.getState().original?.classes.has(view.classId ?? "");
  updateView({
    ...fieldsOf(view, "code", "class"),
    ...(!isThere && { classId: now.classId, attribute: null }),
    ...reframing(now, view.scope),
    origin: "app",
    selections: now.selections + 1,
  });
}
