import { create } from "zustand";
import type { Analysis } from "../model/analysis";

interface AnalysisState {
  /** Null until the first result arrives. */
  analysis: Analysis | null;
  /** The workspace generation that `analysis` describes. */
  generation: number;
  /** Why the latest code could not be analysed, in which case `analysis` is out of date. */
  failure: string | null;
}

export const useAnalysis = create<AnalysisState>(() => ({
  analysis: null,
  generation: 0,
  failure: null,
}));
