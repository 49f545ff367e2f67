import { create } from "zustand";
import type { DrawerView } from "../../../core/model/view";
import { useSelection } from "../../selection/store";
import { useWorkspace } from "../../workspace/store";

interface DrawerState {
  /** Null while the drawer under the graph is closed. */
  view: DrawerView | null;
  /** The name or operator to trace. It outlasts the selection, so that classes can be compared. */
  query: string;
  /** The trait that a badge asked to have explained. */
  trait: string | null;
}

export const useDrawer = create<DrawerState>(() => ({ view: null, query: "", trait: null }));

export function showDrawer(view: DrawerView | null): void {
  useDrawer.setState({ view, trait: null });
}

export function explainTrait(trait: string): void {
  useDrawer.setState({ view: "traits", trait });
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
