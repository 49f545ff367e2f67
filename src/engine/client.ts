import type { Analysis, AnalysisRequest } from "../model/analysis";

export type Outcome = { analysis: Analysis } | { failure: string };

export type EngineWorker = Pick<Worker, "postMessage" | "addEventListener" | "terminate">;

interface Job {
  request: AnalysisRequest;
  deliver: (outcome: Outcome) => void;
  retried: boolean;
}

function startWorker(): EngineWorker {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}

/** Runs the engine in a worker, one request at a time. Of those that wait, only the latest runs. */
export class EngineClient {
  private worker: EngineWorker | null = null;
  private running: Job | null = null;
  private waiting: Job | null = null;

  constructor(private readonly createWorker: () => EngineWorker = startWorker) {}

  analyze(request: AnalysisRequest, deliver: (outcome: Outcome) => void): void {
    this.waiting = { request, deliver, retried: false };
    this.runNext();
  }

  private runNext(): void {
    if (this.running || !this.waiting) return;
    this.running = this.waiting;
    this.waiting = null;
    this.worker ??= this.connect();
    this.worker.postMessage(this.running.request);
  }

  private connect(): EngineWorker {
    const worker = this.createWorker();
    const finish = (outcome: Outcome): void => {
      if (worker === this.worker) this.finish(outcome);
    };
    worker.addEventListener("message", (event: MessageEvent<Outcome>) => finish(event.data));
    worker.addEventListener("messageerror", () =>
      finish({ failure: "Its result was unreadable." }),
    );
    worker.addEventListener("error", (event) =>
      finish({ failure: event.message || "Its worker could not be loaded." }),
    );
    return worker;
  }

  private finish(outcome: Outcome): void {
    const job = this.running;
    this.running = null;
    const failed = "failure" in outcome;
    if (failed) {
      // A fault can leave the parser's memory corrupt, so the worker is not used again.
      this.worker?.terminate();
      this.worker = null;
    }
    const retry = failed && job?.retried === false;
    if (retry) this.waiting ??= { ...job, retried: true };
    this.runNext();
    if (!retry) job?.deliver(outcome);
  }
}
