import { create } from "zustand";
import type { Analysis } from "../model/analysis";

interface AnalysisState {
  /** Null until the first result arrives. */
  analysis: Analysis | null;
  /** The workspace generation that `analysis` describes. */
  generation: number;
}

export const useAnalysis = create<AnalysisState>(() => ({ analysis: null, generation: 0 }));
