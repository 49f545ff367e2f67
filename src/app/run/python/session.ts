import {
  RUN_SECONDS,
  type OutputChunk,
  type RunEnding,
  type RunRequest,
} from "../../../core/model/run";
import { readReport } from "./report";
import { OUTPUT_LIMIT, type Sandbox } from "./sandbox";

const START_SECONDS = 120;
const LONGEST_REASON = 300;

export interface SessionListener {
  onStarted: () => void;
  onOutput: (chunk: OutputChunk) => void;
  onOutputCut: () => void;
}

function failure(reason: string): RunEnding {
  return { kind: "failed", reason };
}

function isMessage(data: unknown): data is { kind: unknown; text: string } {
  if (typeof data !== "object" || data === null) return false;
  return "kind" in data && "text" in data && typeof data.text === "string";
}

/** Holds one run's conversation with its sandbox, and closes the sandbox however it ends. */
export function runIn(
  sandbox: Sandbox,
  request: RunRequest,
  listener: SessionListener,
  signal: AbortSignal,
): Promise<RunEnding> {
  return new Promise((resolve) => {
    const end = (ending: RunEnding): void => {
      clearTimeout(timer);
      sandbox.close();
      resolve(ending);
    };
    let timer = setTimeout(() => end(failure("Python did not start.")), START_SECONDS * 1000);
    let hasStarted = false;
    let { characters, lines } = OUTPUT_LIMIT;

    const start = (): void => {
      hasStarted = true;
      clearTimeout(timer);
      timer = setTimeout(() => end({ kind: "timeout" }), RUN_SECONDS * 1000);
      listener.onStarted();
    };
    const write = (stream: OutputChunk["stream"], text: string): void => {
      if (lines > 0) listener.onOutput({ stream, text: text.slice(0, characters) });
      characters -= text.length;
      if (text.includes("\n")) lines -= 1;
      if (characters < 0 || lines < 0) listener.onOutputCut();
    };
    const finish = (text: string): void => {
      const report = readReport(text, request.files);
      end(typeof report === "string" ? failure(report) : { kind: "finished", report });
    };

    sandbox.port.onmessage = ({ data }: MessageEvent<unknown>) => {
      const { kind, text } = isMessage(data) ? data : { kind: null, text: "" };
      const mayWrite = text !== "" && characters >= 0 && lines >= 0;
      if (kind === "started" && !hasStarted) start();
      else if ((kind === "stdout" || kind === "stderr") && mayWrite) write(kind, text);
      else if (kind === "report") finish(text);
      else if (kind === "crash") {
        const lastLine = text.trim().slice(-LONGEST_REASON).split("\n").at(-1);
        end(failure(`Python itself broke down: ${lastLine}`));
      } else end(failure("The code interfered with the messages of its run."));
    };
    void sandbox.refused.then(() => {
      if (!hasStarted) end(failure("This browser would not start Python in a sandbox."));
    });
    signal.addEventListener("abort", () => end({ kind: "stopped" }));
    sandbox.port.postMessage(JSON.stringify(request));
  });
}
