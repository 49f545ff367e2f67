// How the graph's scope answers to the user and to the code. Each rule returns a change of the view.
import type { ClassId, ClassMap } from "../../core/model/classes";
import type { GraphScope } from "../../core/model/view";
import { classesIn } from "../../core/queries/graph/modules";
import { partInScope, partOf } from "../../core/queries/graph/part";
import { useAnalysis } from "../analysis/store";
import type { ViewChange, ViewState } from "./store";

/** In a graph of more cards, a class that is found or explained gets the focus, so that its relatives show. */
const MOST_CARDS_TO_FIND_IN = 24;

function keeping(scope: GraphScope): ViewChange {
  const classes = useAnalysis.getState().analysis?.classes;
  return { scope, part: classes ? partInScope(classes, scope) : null, isFocusLost: false };
}

/** The app's own choice of a part, which Back does not undo. */
export function reframing(view: ViewState, scope: GraphScope): ViewChange {
  return { ...keeping(scope), framing: view.framing + 1 };
}

export function framing(view: ViewState, scope: GraphScope): ViewChange {
  const isOtherOverview = scope.focus === undefined && scope.module !== view.scope.module;
  return {
    ...reframing(view, scope),
    stops: view.stops + 1,
    ...(isOtherOverview && { overviewScroll: 0 }),
  };
}

/** Keeps the module filter if the class is in that module, or above one that is. */
export function focusing(view: ViewState, id: ClassId): ViewChange {
  const { module } = view.scope;
  const classes = useAnalysis.getState().analysis?.classes;
  const isInFilter =
    classes &&
    classesIn(classes, module).some((info) => (info.mro ?? info.depthFirst).includes(id));
  return framing(view, isInFilter && module !== undefined ? { module, focus: id } : { focus: id });
}

export function focusingIfCrowded(view: ViewState, id: ClassId): ViewChange {
  const isCrowded = view.scope.focus !== id && (view.part?.ids.size ?? 0) > MOST_CARDS_TO_FIND_IN;
  return isCrowded ? focusing(view, id) : {};
}

/** The graph follows the user to a class that it does not draw. */
export function followingSelection(view: ViewState): ViewChange {
  const { classId, origin, scope, part, isFocusLost } = view;
  if (classId === null || origin === "app" || origin === "graph") return {};
  const info = useAnalysis.getState().analysis?.classes.get(classId);
  if (!info) return {};
  if (isFocusLost && origin === "editor") return keeping({ ...scope, focus: classId });
  return !part || (info.source && !part.ids.has(classId)) ? focusing(view, classId) : {};
}

export function followingEdit(view: ViewState, classes: ClassMap, before?: ClassMap): ViewChange {
  const { scope, part, isFocusLost } = view;
  const { focus, module } = scope;
  if (module !== undefined && classesIn(classes, module).length === 0) return reframing(view, {});
  const wasInSource = focus !== undefined && before?.get(focus)?.source;
  const isGone =
    focus !== undefined &&
    (!classes.has(focus) || ((wasInSource || isFocusLost) && !classes.get(focus)?.source));
  if (part && isGone) {
    const rest = [...part.ids].filter((id) => id !== focus);
    return { part: partOf(classes, rest), isFocusLost: true };
  }
  const next = keeping(scope);
  // A graph that grows as one types does not turn into the overview.
  return part && !next.part ? keeping({ ...scope, everything: true }) : next;
}
