import type { Size } from "../../../render/layout/geometry";
import type { Graph, Layout } from "../../../render/layout/graph";

const SLOW_NODES = 200;

export interface LayoutRequest {
  graph: Graph;
  view: Size;
  /** Graphs of one subject are edits of the same code. */
  subject: number;
}

interface Job extends LayoutRequest {
  /** Jobs with the same key have the same layout. */
  key: string;
  onDone: (layout: Layout) => void;
  onError: (message: string) => void;
}

/** Lays out graphs in a worker, one at a time. Only the latest job is answered. */
export class LayoutClient {
  private worker: Worker | null = null;
  private latest: Job | null = null;
  private running: Job | null = null;
  private cached: { key: string; layout: Layout } | null = null;

  request(job: Job): void {
    this.latest = job;
    // A large graph that is no longer wanted must not hold up the next.
    const { running } = this;
    if (running && running.subject !== job.subject && running.graph.nodes.length > SLOW_NODES)
      this.stop();
    this.advance();
  }

  /** Leaves the latest job unanswered. */
  forget(): void {
    this.latest = null;
  }

  /** Loads the worker ahead of the first job. */
  start(): Worker {
    return (this.worker ??= this.connect());
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = null;
    this.running = null;
  }

  private connect(): Worker {
    const worker = new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Layout>) => {
      if (this.running) this.cached = { key: this.running.key, layout: data };
      this.running = null;
      this.advance();
    });
    worker.addEventListener("error", (event) => {
      const failed = this.running;
      this.stop();
      if (failed !== this.latest) this.advance();
      else failed?.onError(event.message || "The layout worker did not load.");
    });
    return worker;
  }

  private advance(): void {
    const job = this.latest;
    if (!job) return;
    if (job.key === this.cached?.key) {
      this.latest = null;
      job.onDone(this.cached.layout);
    } else if (!this.running) {
      this.running = job;
      const { graph, view, subject } = job;
      this.start().postMessage({ graph, view, subject } satisfies LayoutRequest);
    }
  }
}
