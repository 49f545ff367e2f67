import { create } from "zustand";
import type { Analysis } from "../model/analysis";
import type { PythonVersion, SourceFile } from "../model/source";

interface AnalysisState {
  /** Null until the first result arrives. */
  analysis: Analysis | null;
  /** `files`, `python` and `generation` are those of the workspace that `analysis` describes. */
  files: readonly SourceFile[];
  python: PythonVersion;
  generation: number;
  /** Why the latest code could not be analysed, in which case `analysis` is out of date. */
  failure: string | null;
}

export const useAnalysis = create<AnalysisState>(() => ({
  analysis: null,
  files: [],
  python: 3,
  generation: 0,
  failure: null,
}));
