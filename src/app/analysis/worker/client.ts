import type { Analysis, AnalysisRequest } from "../../../core/model/analysis";
import { Connection, type EngineWorker, type Report } from "./connection";

export type Outcome = { analysis: Analysis } | { failure: string };

export interface Listener {
  /** Called a second time, with the whole analysis, if the first was a preview. */
  onOutcome: (outcome: Outcome) => void;
  onProgress: (share: number) => void;
}

interface Job extends Listener {
  request: AnalysisRequest;
  /** It completes a preview, and gives way to any newer request. */
  isFollowUp: boolean;
  retried: boolean;
}

/** The pause in typing after which a preview is completed. */
const FOLLOW_UP_MS = 400;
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
  /** Waits for the worker while a job runs, and otherwise for the time to follow up. */
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly createWorker: () => EngineWorker = startWorker) {}

  analyze(request: AnalysisRequest, listener: Listener): void {
    this.waiting = { request, ...listener, isFollowUp: false, retried: false };
    if (this.running?.isFollowUp) this.connection?.abandon();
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
    this.connection.ask(this.running.request, !this.running.isFollowUp);
    this.expectWord();
  }

  private after(milliseconds: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, milliseconds);
  }

  private expectWord(): void {
    this.after(LONGEST_SILENCE_MS, () =>
      this.hear({ kind: "failed", reason: "Its worker stopped answering.", isFault: true }),
    );
  }

  private hear(report: Report): void {
    const job = this.running;
    if (report.kind === "progress") {
      this.expectWord();
      if (!job?.isFollowUp) job?.onProgress(report.share);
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
    if (report.kind === "analysis" && report.analysis.isPreview) this.followUp(job);
    this.runNext();
    if (report.kind === "analysis") job.onOutcome({ analysis: report.analysis });
    if (report.kind === "failed" && !retries) job.onOutcome({ failure: report.reason });
  }

  private followUp(job: Job): void {
    this.after(FOLLOW_UP_MS, () => {
      this.waiting = { ...job, isFollowUp: true };
      this.runNext();
    });
  }
}
