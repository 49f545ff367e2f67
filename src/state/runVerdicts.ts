import { create } from "zustand";
import type { ClassId } from "../model/classes";

interface RunVerdictsState {
  /** How each class that a run made compares with what was read from the source. */
  verdicts: ReadonlyMap<ClassId, "confirmed" | "differs" | "runtime-only">;
  /** The code has changed since. */
  stale: boolean;
}

export const useRunVerdicts = create<RunVerdictsState>(() => ({
  verdicts: new Map(),
  stale: false,
}));
