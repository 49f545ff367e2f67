import { create } from "zustand";
import type { ShownOrder } from "../../core/model/view";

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
