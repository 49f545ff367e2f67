import { create } from "zustand";
import type { Analysis } from "../../core/model/analysis";
import type { ClassMap } from "../../core/model/classes";
import type { PythonVersion, SourceFile } from "../../core/model/source";
import { tellApart } from "../../core/queries/find/namesakes";
import type { ClassKeys } from "./renames";

interface AnalysisState {
  /** What the engine gave, with namesakes told apart. Null until the first result arrives. */
  original: Analysis | null;
  /** The same with the overlay applied, which is what the panes show. */
  analysis: Analysis | null;
  keys: ClassKeys;
  /** `files`, `python` and `generation` are those of the workspace that `analysis` describes. */
  files: readonly SourceFile[];
  python: PythonVersion;
  generation: number;
  /** Why the latest code could not be analysed, in which case `analysis` is out of date. */
  failure: string | null;
}

export const useAnalysis = create<AnalysisState>(() => ({
  original: null,
  analysis: null,
  keys: new Map(),
  files: [],
  python: 3,
  generation: 0,
  failure: null,
}));

/** Shows the classes as they are at an earlier statement, or after a run. The next analysis ends it. */
export function overlayClasses(classes: ClassMap | null): void {
  useAnalysis.setState(({ original }) => ({
    analysis: original && classes ? { ...original, classes: tellApart(classes) } : original,
  }));
}
