import { create } from "zustand";
import type { ClassId } from "../model/classes";
import type { Scope } from "../model/view";
import { classesIn } from "../query/modules";
import { partInScope, partOf, type Part } from "../query/scope";
import { useAnalysis } from "./analysis";
import { select, useSelection } from "./selection";

/** In a graph of more cards, a class that is found gets the focus, so that its relatives show. */
const MOST_CARDS_TO_FIND_IN = 40;

interface ScopeState {
  scope: Scope;
  /** Null while the overview stands in for the graph, and before the first analysis. */
  part: Part | null;
}

export const useScope = create<ScopeState>(() => ({ scope: {}, part: null }));

export function setScope(scope: Scope): void {
  const classes = useAnalysis.getState().analysis?.classes;
  useScope.setState({ scope, part: classes ? partInScope(classes, scope) : null });
}

/** Keeps the module filter if the class is in that module, or above one that is. */
export function focusOn(id: ClassId): void {
  const { module } = useScope.getState().scope;
  const classes = useAnalysis.getState().analysis?.classes;
  const isInFilter =
    classes &&
    classesIn(classes, module).some((info) => (info.mro ?? info.depthFirst).includes(id));
  setScope(isInFilter && module !== undefined ? { module, focus: id } : { focus: id });
}

export function leaveFocus(): void {
  setScope({ module: useScope.getState().scope.module });
}

export function openSubclasses(id: ClassId): void {
  const { scope } = useScope.getState();
  setScope({ ...scope, opened: [...(scope.opened ?? []), id] });
}

export function showFound(id: ClassId, attribute: string | null): void {
  select(id, attribute, "panel");
  if ((useScope.getState().part?.ids.size ?? 0) > MOST_CARDS_TO_FIND_IN) focusOn(id);
}

useAnalysis.subscribe(({ analysis, generation }, before) => {
  if (!analysis || analysis.classes === before.analysis?.classes) return;
  const { classes } = analysis;
  const { scope, part } = useScope.getState();
  const { focus, module } = scope;
  const isFilterEmpty = module !== undefined && classesIn(classes, module).length === 0;
  if (generation !== before.generation || isFilterEmpty) setScope({});
  // The class in focus may only be half typed, so its relatives stay.
  else if (part && focus !== undefined && !classes.has(focus)) {
    useScope.setState({ part: partOf(classes, part.ids) });
  } else if (part && focus === undefined && !partInScope(classes, scope)) {
    setScope({ ...scope, everything: true });
  } else setScope(scope);
});

// The graph follows the user to a class that it does not draw.
useSelection.subscribe(({ classId, origin }) => {
  if (classId === null || origin === "app" || origin === "graph") return;
  const { part } = useScope.getState();
  const info = useAnalysis.getState().analysis?.classes.get(classId);
  if (info && (!part || (info.source && !part.ids.has(classId)))) focusOn(classId);
});
