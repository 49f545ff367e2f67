import type { Analysis } from "../../../core/model/analysis";
import { classOf, type ClassId, type ClassInfo } from "../../../core/model/classes";
import type { SourceFile } from "../../../core/model/source";
import { postedFiles, type EngineRequest, type FromWorker, type ToWorker } from "./messages";

export type EngineWorker = Pick<Worker, "postMessage" | "addEventListener" | "terminate">;

export type Report =
  Exclude<FromWorker, { kind: "classes" | "done" }> | { kind: "analysis"; analysis: Analysis };

/** One worker, and what it and the page have posted to each other. */
export class Connection {
  private files: readonly SourceFile[] = [];
  private dependencies: readonly SourceFile[] = [];
  private classes = new Map<ClassId, ClassInfo>();

  private isClosed = false;

  constructor(
    private readonly worker: EngineWorker,
    private readonly report: (report: Report) => void,
  ) {
    const fail = (reason: string): void => this.receive({ kind: "failed", reason, isFault: true });
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => this.receive(data));
    worker.addEventListener("messageerror", () => fail("Its result was unreadable."));
    worker.addEventListener("error", ({ message }) =>
      fail(message || "Its worker could not be loaded."),
    );
  }

  ask({ files, dependencies = [], python, sketchOf }: EngineRequest): void {
    this.post({
      files: postedFiles(files, this.files),
      dependencies: postedFiles(dependencies, this.dependencies),
      python,
      sketchOf,
    });
    this.files = files;
    this.dependencies = dependencies;
  }

  giveWay(): void {
    this.post("giveWay");
  }

  close(): void {
    this.isClosed = true;
    this.worker.terminate();
  }

  private post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  private receive(message: FromWorker): void {
    if (this.isClosed) return;
    if (message.kind === "classes") {
      for (const info of message.classes) this.classes.set(info.id, info);
    } else if (message.kind === "done") {
      const classes = new Map(message.order.map((id) => [id, classOf(this.classes, id)]));

      this.classes = new Map(classes);

      this.report({ kind: "analysis", analysis: { ...message.rest, classes } });
    } else this.report(message);
  }
}
