import type { Graph, Layout } from "../../layout/graph";

export interface LayoutRequest {
  graph: Graph;
  aspect: number;
}

interface Job extends LayoutRequest {
  /** Jobs with the same key have the same layout. */
  key: string;
  onDone: (layout: Layout) => void;
  onError: (message: string) => void;
}

/** Lays out graphs in a worker, one at a time. Only the latest job is answered. */
export class LayoutClient {
  private readonly worker = new Worker(new URL("./layout.worker.ts", import.meta.url), {
    type: "module",
  });
  private latest: Job | null = null;
  private running: Job | null = null;
  private cached: { key: string; layout: Layout } | null = null;

  constructor() {
    this.worker.addEventListener("message", ({ data }: MessageEvent<Layout>) => {
      if (this.running) this.cached = { key: this.running.key, layout: data };
      this.running = null;
      this.advance();
    });
    this.worker.addEventListener("error", (event) => {
      const failed = this.running;
      this.running = null;
      if (failed !== this.latest) this.advance();
      else failed?.onError(event.message || "The layout worker did not load.");
    });
  }

  request(job: Job): void {
    this.latest = job;
    this.advance();
  }

  dispose(): void {
    this.worker.terminate();
  }

  private advance(): void {
    const job = this.latest;
    if (!job) return;
    if (job.key === this.cached?.key) {
      this.latest = null;
      job.onDone(this.cached.layout);
    } else if (!this.running) {
      this.running = job;
      this.worker.postMessage({ graph: job.graph, aspect: job.aspect } satisfies LayoutRequest);
    }
  }
}
