import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { InputError } from "../../core/model/errors";
import { reasonOf } from "../../sources/disk/files";

/** What scripts/recorder/facts.py is asked to do. */
export interface RecordRequest {
  modules: string[];
  /** Those that ended or stalled an earlier run. */
  skipped: string[];
  output: string;
}

export interface RecorderEvent {
  kind: "importing" | "failed" | "describing" | "aborted" | "done";
  module: string;
  reason: string;
}

export interface Ending {
  /** Null if the recorder never started. */
  last: RecorderEvent | null;
  /** The end of a sentence. */
  how: string;
}

// The build puts the recorder's Python files beside this program.
const RECORDER = join(import.meta.dirname, "recorder", "facts.py");
const EVENT_MARK = "mroscope-event ";
/** Describing all the classes of a large library takes longer than one import. */
const DESCRIBING_SECONDS = 600;
/** A process that a module started may hold the pipes open for ever. */
const DRAIN_MS = 500;

function eventIn(line: string): RecorderEvent | null {
  try {
    return line.startsWith(EVENT_MARK) ? JSON.parse(line.slice(EVENT_MARK.length)) : null;
  } catch {
    return null;
  }
}

/** Runs the recorder once, and stops it when a step takes more than `seconds`. */
export function watchRecorder(
  { interpreter, seconds }: { interpreter: string; seconds: number },
  requestFile: string,
  onEvent: (event: RecorderEvent) => void,
): Promise<Ending> {
  const child = spawn(interpreter, ["-B", RECORDER, requestFile], {
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...process.env, PYTHONHASHSEED: "0" },
  });
  let last: RecorderEvent | null = null;
  let how = "";
  let timer: NodeJS.Timeout | undefined;
  const allow = (limit: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      how = `it did not finish in ${limit} s, and was stopped (see --timeout)`;
      child.kill("SIGKILL");
    }, limit * 1000);
  };
  allow(Math.max(seconds, 30));
  createInterface(child.stderr).on("line", (line) => (how = line.trim() || how));
  createInterface(child.stdout).on("line", (line) => {
    const event = eventIn(line);
    if (!event) return;
    if (!last) how = "";
    last = event;
    allow(event.kind === "describing" ? Math.max(seconds, DESCRIBING_SECONDS) : seconds);
    onEvent(event);
  });
  return new Promise((resolve, reject) => {
    child.on("error", (error) => {
      const hint = "Name a Python with --interpreter.";
      reject(new InputError(`Cannot run ${interpreter}: ${reasonOf(error)}. ${hint}`));
    });
    child.on("exit", () => {
      setTimeout(
        () => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()),
        DRAIN_MS,
      ).unref();
    });
    child.on("close", (status, signal) => {
      clearTimeout(timer);
      const end = signal ? `Python crashed with ${signal}` : `Python ended with status ${status}`;
      resolve({ last, how: how || end });
    });
  });
}
