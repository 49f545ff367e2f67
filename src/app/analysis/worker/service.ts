import { dequal } from "dequal/lite";
import type { Analysis, AnalysisRequest } from "../../../core/model/analysis";
import { errorMessage } from "../../../core/model/errors";
import { LimitError } from "../../../core/model/limits";
import { mapWithPauses } from "../../../core/model/pause";
import type { Engine } from "../../../core/project/engine";
import { receivedFiles, type FromWorker, type Question, type ToWorker } from "./messages";

/** How long the work goes on before messages get their turn. */
const SLICE_MS = 25;
const CLASSES_PER_MESSAGE = 100;

class Abandoned extends Error {}

/** A timer would wait several milliseconds each time. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise<void>((resolve) => {
    port1.onmessage = () => resolve();
    port2.postMessage(null);
  }).finally(() => port1.close());
}

/** The worker's side of `EngineClient`. */
export class EngineService {
  private request: Required<AnalysisRequest> = { files: [], dependencies: [], python: 3 };
  private posted: Analysis | null = null;
  private isAbandoned = false;
  private sliceStart = 0;

  constructor(
    private readonly engine: Engine,
    private readonly post: (message: FromWorker) => void,
  ) {}

  async receive(message: ToWorker): Promise<void> {
    this.isAbandoned = message === "abandon";
    if (message === "abandon") return;
    try {
      await this.publish(await this.answer(message));
    } catch (error) {
      const reason = errorMessage(error);
      if (error instanceof Abandoned) this.post({ kind: "abandoned" });
      else this.post({ kind: "failed", reason, isFault: !(error instanceof LimitError) });
    }
  }

  private async answer({ files, dependencies, python, mayPreview }: Question): Promise<Analysis> {
    this.sliceStart = performance.now();
    this.request = {
      files: receivedFiles(files, this.request.files),
      dependencies: receivedFiles(dependencies, this.request.dependencies),
      python,
    };
    const preview = mayPreview ? await this.engine.preview(this.request) : null;
    return preview ?? this.engine.analyze(this.request, [], (share) => this.pause(share));
  }

  private pause(share: number): Promise<void> | undefined {
    if (performance.now() - this.sliceStart < SLICE_MS) return undefined;
    this.post({ kind: "progress", share });
    return nextTask().then(() => {
      if (this.isAbandoned) throw new Abandoned();
      this.sliceStart = performance.now();
    });
  }

  private async publish(analysis: Analysis): Promise<void> {
    const { classes, facts, ...rest } = analysis;
    const before = this.posted;
    const changes = await mapWithPauses(
      [...classes.values()],
      () => this.pause(1),
      (info) => (dequal(info, before?.classes.get(info.id)) ? [] : info),
    );
    const changed = changes.flat();
    for (let start = 0; start < changed.length; start += CLASSES_PER_MESSAGE) {
      this.post({ kind: "classes", classes: changed.slice(start, start + CLASSES_PER_MESSAGE) });
    }
    // The other facts serve only the checks, which have run.
    const shown = { ...facts, instantiations: [], operations: [], bodies: new Map() };
    const order = [...classes.keys()];
    this.post({ kind: "done", order, rest, facts: facts === before?.facts ? null : shown });
    this.posted = analysis;
  }
}
