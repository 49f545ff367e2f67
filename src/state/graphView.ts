import { create } from "zustand";

interface GraphViewState {
  /** Whether classes are linked to their metaclasses. */
  metaclasses: boolean;
}

export const useGraphView = create<GraphViewState>(() => ({ metaclasses: false }));
