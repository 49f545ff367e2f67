import { create } from "zustand";
import type { OutputChunk, RunEnding } from "../../core/model/run";

export interface RunState {
  /** "idle": there is no run to show. */
  phase: "idle" | "loading" | "running" | "ended";
  /** How much of Python has been downloaded, from 0 to 1. */
  progress: number;
  /** The file that runs as `__main__`. */
  main: string;
  output: readonly OutputChunk[];
  isOutputCut: boolean;
  ending: RunEnding | null;
}

const NO_RUN: RunState = {
  phase: "idle",
  progress: 0,
  main: "",
  output: [],
  isOutputCut: false,
  ending: null,
};

export const useRun = create<RunState>(() => NO_RUN);

let current = new AbortController();

export function isBusy({ phase }: RunState): boolean {
  return phase === "loading" || phase === "running";
}

/** The only way to a run. All that it needs is loaded here, on first use. */
export async function startRun(): Promise<void> {
  if (isBusy(useRun.getState())) return;
  current = new AbortController();
  const { signal } = current;
  useRun.setState({ ...NO_RUN, phase: "loading" });
  const loaded = await import("./runWorkspace").catch(() => null);
  const reason = "A part of the app could not be loaded. Check the connection, and reload.";
  const ending = await loaded?.runWorkspace(signal);
  useRun.setState({ phase: "ended", ending: ending ?? { kind: "failed", reason } });
}

export function stopRun(): void {
  current.abort();
}

/** Puts the run's output and results away. */
export function dismissRun(): void {
  useRun.setState(NO_RUN);
}
