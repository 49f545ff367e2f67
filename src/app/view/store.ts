import { create } from "zustand";
import type { Part } from "../../core/queries/graph/part";
import { fieldsOf, INITIAL_VIEW, type View } from "./fields";

export type SelectionOrigin = "editor" | "graph" | "panel" | "app";

/** The view, and what follows from it or tells how it came about. Only the view is saved. */
export interface ViewState extends View {
  /** Who chose the selection, so that a pane does not scroll in answer to its own choice. */
  origin: SelectionOrigin;
  /** Goes up with each choice of a class, even of the same one again. */
  selections: number;
  /** The classes in scope. Null while the overview stands in for the graph, and at first. */
  part: Part | null;
  /** Goes up when the user asks for another part, so that the view can fit again. */
  framing: number;
  /** Goes up with each part that Back should return from. */
  stops: number;
  /** An edit has taken away the class in focus. It may only be half typed, or renamed. */
  isFocusLost: boolean;
}

export type ViewChange = Partial<ViewState>;

const store = create<ViewState>(() => ({
  ...INITIAL_VIEW,
  origin: "app",
  selections: 0,
  part: null,
  framing: 0,
  stops: 0,
  isFocusLost: false,
}));

export const useView: {
  (): ViewState;
  <Slice>(selector: (view: ViewState) => Slice): Slice;
} & Pick<typeof store, "getState" | "subscribe"> = store;

/** The only way to change the view. Components call the named actions, which call this. */
export function updateView(change: ViewChange): void {
  const isOtherClass = change.classId !== undefined && change.classId !== store.getState().classId;
  store.setState({ ...(isOtherClass && fieldsOf(INITIAL_VIEW, "class")), ...change });
}

export function onSelection(listener: (view: ViewState) => void): () => void {
  return store.subscribe((now, before) => now.selections !== before.selections && listener(now));
}
