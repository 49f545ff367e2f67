import { dequal } from "dequal";
import type { Analysis, AnalysisRequest } from "../../../core/model/analysis";
import type { ClassMap } from "../../../core/model/classes";
import { errorMessage } from "../../../core/model/errors";
import { LimitError } from "../../../core/model/limits";
import { Abandoned, givingWay } from "../../../core/model/pause";
import type { Project } from "../../../core/project/project";
import { receivedFiles, type FromWorker, type Question, type ToWorker } from "./messages";

const PROGRESS_EVERY_MS = 25;
const CLASSES_PER_MESSAGE = 100;

/** Unlike a timer's, the delay of a message has no floor. */
function letMessagesIn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

/** The worker's side of `EngineClient`. */
export class EngineService {
  private request: Required<AnalysisRequest> = { files: [], dependencies: [], python: 3 };
  private posted: ClassMap = new Map();
  private lastProgress = 0;
  private isUnwanted = false;

  constructor(
    private readonly project: Project,
    private readonly post: (message: FromWorker) => void,
  ) {}

  async receive(message: ToWorker): Promise<void> {
    this.isUnwanted = message === "giveWay";
    if (message !== "giveWay") await this.answer(message);
  }

  private async answer({ files, dependencies, python, sketchOf }: Question): Promise<void> {
    this.lastProgress = performance.now();
    this.request = {
      files: receivedFiles(files, this.request.files),
      dependencies: receivedFiles(dependencies, this.request.dependencies),
      python,
    };
    try {
      this.project.load(this.request);
      if (sketchOf) {
        const { classes } = await this.project.sketchOf(sketchOf.path, sketchOf.lines);
        this.post({ kind: "sketch", classes });
      } else this.publish(await this.analysis());
    } catch (error) {
      if (error instanceof Abandoned) return this.post({ kind: "gaveWay" });
      const isFault = !(error instanceof LimitError);
      this.post({ kind: "failed", reason: errorMessage(error), isFault });
    }
  }

  private analysis(): Promise<Analysis> {
    const pause = givingWay(letMessagesIn, () => this.isUnwanted);
    return this.project.illustrated((share) => {
      this.report(share);
      return pause(share);
    });
  }

  private report(share: number): void {
    if (performance.now() - this.lastProgress < PROGRESS_EVERY_MS) return;
    this.post({ kind: "progress", share });
    this.lastProgress = performance.now();
  }

  private publish({ classes, facts, ...rest }: Analysis): void {
    const all = [...classes.values()];
    const differing = new Set(
      all.filter((info) => !dequal(info, this.posted.get(info.id))).map(({ id }) => id),
    );
    // The page remembers answers for each class, and those rest on its ancestors too.
    const changed = all.filter(
      ({ id, mro }) => differing.has(id) || mro?.some((other) => differing.has(other)),
    );
    for (let start = 0; start < changed.length; start += CLASSES_PER_MESSAGE) {
      this.post({ kind: "classes", classes: changed.slice(start, start + CLASSES_PER_MESSAGE) });
    }
    // The other facts serve only the checks, which have run.
    const shown = { ...facts, instantiations: [], operations: [], bodies: new Map() };
    this.post({ kind: "done", order: [...classes.keys()], rest: { ...rest, facts: shown } });
    this.posted = classes;
  }
}
