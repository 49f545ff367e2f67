import { create } from "zustand";
import type { ClassId } from "../../core/model/classes";
import type { GraphScope } from "../../core/model/view";
import { mostInstructiveClass } from "../../core/queries/find/focus";
import { classesIn } from "../../core/queries/graph/modules";
import { partInScope, partOf, type Part } from "../../core/queries/graph/part";
import { useAnalysis } from "../analysis/store";
import { select, useSelection } from "../selection/store";
import { useDrawer } from "../shell/drawer/store";

/** In a graph of more cards, a class that is found or explained gets the focus, so that its relatives show. */
const MOST_CARDS_TO_FIND_IN = 24;

interface ScopeState {
  scope: GraphScope;
  /** Null while the overview stands in for the graph, and before the first analysis. */
  part: Part | null;
  /** Goes up when the user asks for another part, so that the view can fit again. */
  framing: number;
}

export const useScope = create<ScopeState>(() => ({ scope: {}, part: null, framing: 0 }));

/** An edit has taken away the class in focus. It may only be half typed, or renamed. */
let isFocusLost = false;

function partFor(scope: GraphScope): Part | null {
  const classes = useAnalysis.getState().analysis?.classes;
  return classes ? partInScope(classes, scope) : null;
}

function keepScope(
  scope: GraphScope,
  part = partFor(scope),
  framing = useScope.getState().framing,
): void {
  isFocusLost = false;
  useScope.setState({ scope, part, framing });
}

export function setScope(scope: GraphScope): void {
  keepScope(scope, partFor(scope), useScope.getState().framing + 1);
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

/** Moves the selection into the module, unless it is there already. */
export function filterBy(module: string): void {
  setScope({ module });
  const classes = useAnalysis.getState().analysis?.classes;
  const { classId } = useSelection.getState();
  const members = classes ? classesIn(classes, module) : [];
  if (!classes || members.some(({ id }) => id === classId)) return;
  select(mostInstructiveClass(classes, members)?.id ?? null, null, "graph");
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
  focusIfCrowded(id);
}

function focusIfCrowded(id: ClassId): void {
  const { scope, part } = useScope.getState();
  if (scope.focus !== id && (part?.ids.size ?? 0) > MOST_CARDS_TO_FIND_IN) focusOn(id);
}

// The drawer takes half of the graph's room.
useDrawer.subscribe(({ view }, before) => {
  const { classId, origin } = useSelection.getState();
  if (view && !before.view && classId !== null && origin !== "app") focusIfCrowded(classId);
});

useAnalysis.subscribe(({ analysis, generation }, before) => {
  if (!analysis || analysis.classes === before.analysis?.classes) return;
  const { classes } = analysis;
  const { scope, part } = useScope.getState();
  const { focus, module } = scope;
  const isFilterEmpty = module !== undefined && classesIn(classes, module).length === 0;
  const wasInSource = focus !== undefined && before.analysis?.classes.get(focus)?.source;
  const isGone =
    focus !== undefined &&
    (!classes.has(focus) || ((wasInSource || isFocusLost) && !classes.get(focus)?.source));
  if (generation !== before.generation || isFilterEmpty) setScope({});
  else if (part && isGone) {
    isFocusLost = true;
    useScope.setState({
      part: partOf(
        classes,
        [...part.ids].filter((id) => id !== focus),
      ),
    });
  } else {
    const next = partInScope(classes, scope);
    // A graph that grows as one types does not turn into the overview.
    if (part && !next) keepScope({ ...scope, everything: true });
    else keepScope(scope, next);
  }
});

// The graph follows the user to a class that it does not draw.
useSelection.subscribe(({ classId, origin }) => {
  if (classId === null || origin === "app" || origin === "graph") return;
  const { scope, part } = useScope.getState();
  const info = useAnalysis.getState().analysis?.classes.get(classId);
  if (!info) return;
  if (isFocusLost && origin === "editor") keepScope({ ...scope, focus: classId });
  else if (!part || (info.source && !part.ids.has(classId))) focusOn(classId);
});
