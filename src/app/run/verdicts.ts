import { create } from "zustand";
import type { ClassId } from "../../core/model/classes";
import type { RunVerdict } from "../../core/model/run";

interface RunVerdictsState {
  /** How each class that a run made compares with what was read from the source. */
  verdicts: ReadonlyMap<ClassId, RunVerdict>;
  /** The code has changed since. */
  stale: boolean;
}

export const useRunVerdicts = create<RunVerdictsState>(() => ({
  verdicts: new Map(),
  stale: false,
}));
