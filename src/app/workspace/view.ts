import type { View } from "../../core/model/view";
import { useAnalysis } from "../analysis/store";
import { useGraphView } from "../graph/store";
import { showMoment, useTimeline } from "../objects/timeline";
import { useOrderView } from "../orders/store";
import { setScope, useScope } from "../scope/store";
import { useNavigation } from "../selection/navigation";
import { select, useSelection } from "../selection/store";
import { useDrawer } from "../shell/drawer/store";
import { useWorkspace } from "./store";

let pending: { view: View; generation: number } | null = null;

/** A view that is still waiting for its analysis counts as the current one. */
export function currentView(): View {
  if (pending?.generation === useWorkspace.getState().generation) return pending.view;
  const { classId, attribute } = useSelection.getState();
  const { shown, tutorial } = useOrderView.getState();
  const { view: drawer, query } = useDrawer.getState();
  const { timeline, index } = useTimeline.getState();
  const isEarlier = timeline !== null && index < timeline.moments.length - 1;
  return {
    ...(classId !== null && { classId }),
    ...(attribute !== null && { attribute }),
    ...(drawer && { drawer, query }),
    ...(isEarlier && { moment: index }),
    order: shown,
    tutorial,
    layers: useGraphView.getState().choices,
    scope: useScope.getState().scope,
  };
}

export function subscribeToView(listener: () => void): void {
  for (const store of [
    useSelection,
    useOrderView,
    useDrawer,
    useTimeline,
    useGraphView,
    useScope,
  ]) {
    store.subscribe(listener);
  }
}

/** Call it just after replacing the files. What names a class waits for their analysis. */
export function restoreView(view: View): void {
  useOrderView.setState({
    shown: view.order ?? "both",
    tutorial: view.tutorial ?? false,
    step: null,
  });
  useGraphView.setState({ choices: view.layers ?? {} });
  useNavigation.setState({ cursor: null });
  pending = { view, generation: useWorkspace.getState().generation };
}

/** Applies the waiting view to the analysis that has just arrived. */
export function settleView(): void {
  const { original, generation } = useAnalysis.getState();
  const view = pending?.generation === generation ? pending.view : null;
  pending = null;
  if (!view) return;
  const { classId, attribute = null, drawer = null, query, moment } = view;
  if (view.scope) setScope(view.scope);
  if (classId !== undefined && original?.classes.has(classId)) select(classId, attribute, "app");
  useDrawer.setState({ view: drawer, query: query ?? attribute ?? "" });
  if (moment !== undefined && useTimeline.getState().timeline?.moments[moment]) showMoment(moment);
}
