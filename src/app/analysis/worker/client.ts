import type { Analysis } from "../../../core/model/analysis";
import type { ClassMap } from "../../../core/model/classes";
import { Connection, type EngineWorker, type Report } from "./connection";
import type { EngineRequest } from "./messages";

export type Outcome = { analysis: Analysis } | { sketch: ClassMap } | { failure: string };

export interface Listener {
  onOutcome: (outcome: Outcome) => void;
  onProgress: (share: number) => void;
}

interface Job extends Listener {
  request: EngineRequest;
  retried: boolean;
}

/** The browser does not say when it has ended a worker, but one that works reports its progress. */
const LONGEST_SILENCE_MS = 120_000;

function startWorker(): EngineWorker {
  return new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" });
}

/** Runs the engine in a worker, one request at a time. Of those that wait, only the latest runs. */
export class EngineClient {
  private connection: Connection | null = null;
  private running: Job | null = null;
  private waiting: Job | null = null;
  /** Waits for word from the worker while a job runs. */
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly createWorker: () => EngineWorker = startWorker) {}

  analyze(request: EngineRequest, listener: Listener): void {
    this.waiting = { request, ...listener, retried: false };
    // A key is not kept waiting for the analysis of text that it has just changed.
    if (request.sketchOf && this.running && !this.running.request.sketchOf) {
      this.connection?.giveWay();
    }
    this.runNext();
  }

  /** Ends the running job at once, at the cost of all that the worker has parsed. */
  cancel(): void {
    clearTimeout(this.timer);
    this.connection?.close();
    this.connection = null;
    this.running = null;
  }

  private runNext(): void {
    if (this.running || !this.waiting) return;
    this.running = this.waiting;
    this.waiting = null;
    this.connection ??= new Connection(this.createWorker(), (report) => this.hear(report));
    this.connection.ask(this.running.request);
    this.expectWord();
  }

  private expectWord(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => this.hear({ kind: "failed", reason: "Its worker stopped answering.", isFault: true }),
      LONGEST_SILENCE_MS,
    );
  }

  private hear(report: Report): void {
    const job = this.running;
    if (report.kind === "progress") {
      this.expectWord();
      job?.onProgress(report.share);
      return;
    }
    clearTimeout(this.timer);
    this.running = null;
    const isFault = report.kind === "failed" && report.isFault;
    // A fault can leave the worker's caches corrupt, so it is not used again.
    if (isFault) this.cancel();
    if (!job) return;
    const retries = isFault && !job.retried;
    if (retries) this.waiting ??= { ...job, retried: true };

    this.runNext();
    if (report.kind === "analysis") job.onOutcome({ analysis: report.analysis });
    if (report.kind === "sketch") job.onOutcome({ sketch: report.classes });
    if (report.kind === "failed" && !retries) job.onOutcome({ failure: report.reason });
  }
}
