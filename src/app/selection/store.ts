import { create } from "zustand";
import type { ClassId } from "../../core/model/classes";

interface SelectionState {
  classId: ClassId | null;
  /** A runtime name, looked up from the selected class. */
  attribute: string | null;
  /** Who chose it, so that a pane does not scroll in answer to its own choice. */
  origin: SelectionOrigin;
}

export type SelectionOrigin = "editor" | "graph" | "panel" | "app";

export const useSelection = create<SelectionState>(() => ({
  classId: null,
  attribute: null,
  origin: "app",
}));

export function select(
  classId: ClassId | null,
  attribute: string | null,
  origin: SelectionOrigin,
): void {
  useSelection.setState({ classId, attribute, origin });
}
