import type { Analysis, AnalysisRequest } from "../../core/model/analysis";
import { tellApart } from "../../core/queries/find/namesakes";
import { EngineClient, type Outcome } from "./worker/client";

/** An idle worker holds a whole project, so it is let go in the end. */
const KEPT_MS = 300_000;

/** Analyses other code than the workspace's, in turn, in a worker that keeps what it has parsed. */
export class AsideAnalyzer {
  private turn: Promise<unknown> = Promise.resolve();
  private running: { request: AnalysisRequest; signal: AbortSignal; stop: () => void } | null =
    null;
  private idle: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly client: Pick<EngineClient, "analyze" | "cancel">) {}

  analyze(request: AnalysisRequest, signal: AbortSignal): Promise<Analysis> {
    const { running } = this;
    // Work that nobody waits for is worth finishing only if this request can build on it.
    if (running?.signal.aborted && !sharesFiles(running.request, request)) running.stop();
    const outcome = this.turn.then(() => (signal.aborted ? null : this.run(request, signal)));
    this.turn = outcome.catch(() => null);
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener("abort", () => reject(signal.reason), { once: true });
      outcome.then((result) => {
        if (result && "failure" in result) reject(new Error(result.failure));
        if (result && "analysis" in result) {
          resolve({ ...result.analysis, classes: tellApart(result.analysis.classes) });
        }
      }, reject);
    });
  }

  private run(request: AnalysisRequest, signal: AbortSignal): Promise<Outcome | null> {
    clearTimeout(this.idle);
    return new Promise((resolve) => {
      const end = (outcome: Outcome | null): void => {
        this.running = null;
        this.idle = setTimeout(() => this.client.cancel(), KEPT_MS);
        resolve(outcome);
      };
      const stop = (): void => {
        this.client.cancel();
        end(null);
      };
      this.running = { request, signal, stop };
      this.client.analyze(request, { onOutcome: end, onProgress: () => {} });
    });
  }
}

function sharesFiles(a: AnalysisRequest, b: AnalysisRequest): boolean {
  const files = new Set(a.files);
  return b.files.some((file) => files.has(file));
}

const analyzer = new AsideAnalyzer(new EngineClient());

/**
 * Leaves the live analysis alone. Namesakes are told apart, as they are in that one. It rejects
 * with the signal's reason, or with why the code could not be analysed.
 */
export function analyzeAside(request: AnalysisRequest, signal: AbortSignal): Promise<Analysis> {
  return analyzer.analyze(request, signal);
}
