import { create } from "zustand";

export type ShownOrder = "depthFirst" | "c3" | "both";

interface OrderViewState {
  /** Which order is drawn and numbered on the graph. */
  shown: ShownOrder;
  /** How many classes of each order playback has reached; null shows them all. */
  step: number | null;
  /** Whether the rule that tutorials teach has a column beside the two orders. */
  tutorial: boolean;
}

export const useOrderView = create<OrderViewState>(() => ({
  shown: "both",
  step: null,
  tutorial: false,
}));
