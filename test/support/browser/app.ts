import { vi } from "vitest";
import type { Listener } from "../../../src/app/analysis/worker/client";
import type { AnalysisRequest } from "../../../src/core/model/analysis";
import { analyze } from "../analyze";

let waiting: { request: AnalysisRequest; listener: Listener } | null = null;

/** Runs the real engine in this thread, when the test calls `settle`. */
class InlineEngineClient {
  analyze(request: AnalysisRequest, listener: Listener): void {
    waiting = { request, listener };
  }
}

/** A page that goes takes its worker and its timers with it. */
export function abandonWork(): void {
  waiting = null;
  vi.clearAllTimers();
}

/** Lets every analysis, timer and write finish. */
export async function settle(): Promise<void> {
  const job = waiting;
  waiting = null;
  job?.listener.onOutcome({ analysis: await analyze(job.request) });
  await vi.runAllTimersAsync();
}

/** The app's state without its components. It lives in modules, which each call makes anew. */
export async function importApp() {
  vi.resetModules();
  vi.doMock("../../../src/app/analysis/worker/client", () => ({
    EngineClient: InlineEngineClient,
  }));
  return {
    ...(await import("../../../src/app/start")),
    ...(await import("../../../src/app/analysis/store")),
    ...(await import("../../../src/app/examples/catalog")),
    ...(await import("../../../src/app/examples/note")),
    ...(await import("../../../src/app/examples/open")),
    ...(await import("../../../src/app/view/actions")),
    ...(await import("../../../src/app/saving/autosave")),
    ...(await import("../../../src/app/saving/history")),
    ...(await import("../../../src/app/saving/replacing")),
    ...(await import("../../../src/app/saving/rows")),
    ...(await import("../../../src/app/view/store")),
    ...(await import("../../../src/app/sharing/link")),
    ...(await import("../../../src/app/shell/messages")),
    ...(await import("../../../src/app/shell/settings")),
    ...(await import("../../../src/app/workspace/store")),
    ...(await import("../../../src/app/workspace/work/work")),
  };
}

export type App = Awaited<ReturnType<typeof importApp>>;
