import { useAnalysis } from "../analysis/store";
import { useWorkspace } from "../workspace/store";
import { showDrawer } from "./actions";
import { fieldsOf, INITIAL_VIEW } from "./fields";
import { followingEdit, reframing } from "./scope";
import { updateView, useView } from "./store";

/** Keeps the view true to the code, and starts it afresh when other code takes its place. */
export function followCode(): void {
  useWorkspace.subscribe((now, before) => now.generation !== before.generation && showDrawer(null));
  useAnalysis.subscribe(({ analysis, generation }, before) => {
    if (!analysis) return;
    const view = useView.getState();
    if (generation !== before.generation) {
      updateView({ ...fieldsOf(INITIAL_VIEW, "code", "class"), ...reframing(view, {}) });
    } else if (analysis.classes !== before.analysis?.classes) {
      updateView(followingEdit(view, analysis.classes, before.analysis?.classes));
    }
  });
}
