import { create } from "zustand";
import { useSelection } from "./selection";
import { useWorkspace } from "./workspace";

export type DrawerView = "lookup" | "overrides";

interface DrawerState {
  /** Null while the drawer under the graph is closed. */
  view: DrawerView | null;
  /** The name or operator to trace. It outlasts the selection, so that classes can be compared. */
  query: string;
}

export const useDrawer = create<DrawerState>(() => ({ view: null, query: "" }));

export function showDrawer(view: DrawerView | null): void {
  useDrawer.setState({ view });
}

export function setLookupQuery(query: string): void {
  useDrawer.setState({ query });
}

useSelection.subscribe(({ attribute, origin }) => {
  if (attribute === null) return;
  setLookupQuery(attribute);
  // The cursor passes over names all the time, and the picture must hold still.
  if (origin === "panel" || origin === "graph") showDrawer("lookup");
});

useWorkspace.subscribe((now, before) => {
  if (now.generation !== before.generation) useDrawer.setState({ view: null, query: "" });
});
