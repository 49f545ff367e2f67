import type { ClassId } from "../../core/model/classes";
import type { DrawerView, GraphScope, Layer } from "../../core/model/view";
import { mostInstructiveClass } from "../../core/queries/find/focus";
import { classesIn } from "../../core/queries/graph/modules";
import type { Renames } from "../analysis/renames";
import { useAnalysis } from "../analysis/store";
import { fieldsOf, INITIAL_VIEW, type View } from "./fields";
import { focusing, focusingIfCrowded, followingSelection, framing } from "./scope";
import {
  updateView,
  useView,
  type SelectionOrigin,
  type ViewChange,
  type ViewState,
} from "./store";

type Step = (view: ViewState) => ViewChange;

/** Each step sees what those before it have changed, and listeners hear of it all at once. */
function perform(...steps: Step[]): void {
  const view = useView.getState();
  let change: ViewChange = {};
  for (const step of steps) change = { ...change, ...step({ ...view, ...change }) };
  updateView(change);
}

function setter<Name extends keyof View>(name: Name): (value: View[Name]) => void {
  return (value) => updateView({ [name]: value });
}

function toggling(list: readonly string[], item: string): string[] {
  return list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
}

/** The flow of another name opens at its beginning. */
function asking(query: string | null): Step {
  return (view) =>
    query === null || query === view.query ? {} : { query, flowFolds: [], flowStep: null };
}

function opening(drawer: DrawerView | null): Step {
  return (view) => {
    const { classId, origin } = view;
    // The drawer takes a part of the graph's room.
    const isTighter = drawer && !view.drawer && classId !== null && origin !== "app";
    const isFlowOpen = view.isFlowOpen && drawer !== null;
    return { drawer, trait: null, isFlowOpen, ...(isTighter && focusingIfCrowded(view, classId)) };
  };
}

function selecting(
  classId: ClassId | null,
  attribute: string | null,
  origin: SelectionOrigin,
): Step[] {
  // The cursor passes over names all the time, and the picture must hold still.
  const opensTrace = attribute !== null && (origin === "panel" || origin === "graph");
  return [
    ({ selections }) => ({
      classId,
      attribute,
      origin,
      selections: selections + 1,
    }),
    asking(attribute),
    ...(opensTrace ? [opening("lookup")] : []),
    followingSelection,
  ];
}

export function select(
  classId: ClassId | null,
  attribute: string | null,
  origin: SelectionOrigin,
): void {
  perform(...selecting(classId, attribute, origin));
}

/** A class with a new name is still the one that is selected, explained or unfolded. */
export function followRenames(renames: Renames): void {
  const view = useView.getState();
  const renamed = (id: ClassId): ClassId => renames.get(id) ?? id;
  const heir = view.classId === null ? undefined : renames.get(view.classId);
  perform(...(heir ? selecting(heir, view.attribute, "editor") : []), () => ({
    ...fieldsOf(view, "class"),
    pair: view.pair?.map(renamed) ?? null,
    unfolded: view.unfolded.some((id) => renames.has(id))
      ? view.unfolded.map(renamed)
      : view.unfolded,
    possibleBase: view.possibleBase && renamed(view.possibleBase),
  }));
}

export function showFound(id: ClassId, attribute: string | null): void {
  perform(...selecting(id, attribute, "panel"), (view) => focusingIfCrowded(view, id));
}

/** The comparison stays open, and a trace that is opened next is of this name. */
export function showChanged(id: ClassId, name: string | undefined): void {
  perform(
    ...selecting(id, null, "panel"),
    (view) => focusingIfCrowded(view, id),
    ({ query }) => ({ query: name ?? query }),
  );
}

// The graph

export function setScope(scope: GraphScope): void {
  perform((view) => framing(view, scope));
}

export function focusOn(id: ClassId): void {
  perform((view) => focusing(view, id));
}

/** Moves the selection into the module, unless it is there already. */
export function filterBy(module: string): void {
  const classes = useAnalysis.getState().analysis?.classes;
  const { classId } = useView.getState();
  const members = classes ? classesIn(classes, module) : [];
  const moves = classes && !members.some(({ id }) => id === classId);
  perform(
    (view) => framing(view, { module }),
    ...(moves ? selecting(mostInstructiveClass(classes, members)?.id ?? null, null, "graph") : []),
  );
}

export function leaveFocus(): void {
  setScope({ module: useView.getState().scope.module });
}

export function openSubclasses(id: ClassId): void {
  const { scope } = useView.getState();
  setScope({ ...scope, opened: [...(scope.opened ?? []), id] });
}

export function chooseLayer(layer: Layer, on: boolean): void {
  perform(({ layers }) => ({ layers: { ...layers, [layer]: on } }));
}

export function toggleUnfolded(id: ClassId): void {
  perform(({ unfolded }) => ({ unfolded: toggling(unfolded, id) }));
}

export const scrollOverview = setter("overviewScroll");
export const selectObject = setter("objectId");
export const setMoment = setter("moment");

// The orders and the attributes

/** An explanation opens at its beginning. */
export function showTopic(topic: View["topic"]): void {
  updateView({ ...fieldsOf(INITIAL_VIEW, "class"), topic });
}

export function setTrial(trialBases: View["trialBases"], trialEdits: View["trialEdits"]): void {
  updateView({ trialBases, trialEdits });
}

export const showOrder = setter("order");
export const showTutorial = setter("tutorial");
export const showStep = setter("step");
export const showMergeStep = setter("mergeStep");
export const askAboutPair = setter("pair");
export const drawContradiction = setter("isContradictionDrawn");
export const showFlatClass = setter("isFlatShown");
export const listAttributes = setter("attributeView");

// The drawer

export function showDrawer(drawer: DrawerView | null): void {
  perform(opening(drawer));
}

export function showOverridesBelow(base: ClassId, name: string): void {
  const isOther = base !== useView.getState().classId;
  perform(
    ...(isOther ? selecting(base, name, "panel") : []),
    () => ({ query: name }),
    opening("below"),
    (view) => focusingIfCrowded(view, base),
  );
}

export function explainTrait(trait: string): void {
  perform(opening("traits"), () => ({ trait }));
}

export function toggleFlowFold(key: string): void {
  perform(({ flowFolds }) => ({ flowFolds: toggling(flowFolds, key) }));
}

export function setLookupQuery(query: string): void {
  perform(asking(query));
}

export const setLookupTarget = setter("lookupTarget");
export const showFlow = setter("isFlowOpen");
export const setFlowFolds = setter("flowFolds");
export const chooseFlowStep = setter("flowStep");
export const askAboutBase = setter("possibleBase");
export const filterMatrix = setter("matrixFilters");
