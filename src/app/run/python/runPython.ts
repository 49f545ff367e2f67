import type { RunEnding, RunRequest } from "../../../core/model/run";
import { downloadPyodide, type PyodideFiles } from "./download";
import { openSandbox, type Sandbox } from "./sandbox";
import { runIn, type SessionListener } from "./session";

export interface RunListener extends SessionListener {
  onProgress: (fraction: number) => void;
}

let files: PyodideFiles | undefined;
/** Started ahead and never used, so that the next run is both quick and clean. */
let spare: Sandbox | undefined;

export async function runPython(
  request: RunRequest,
  listener: RunListener,
  signal: AbortSignal,
): Promise<RunEnding> {
  try {
    files ??= await downloadPyodide(listener.onProgress, signal);
  } catch (error) {
    const cause = error instanceof Error ? error.message : "no answer";
    const reason = `Python could not be downloaded (${cause}). Check the connection, and try again.`;
    if (!signal.aborted) return { kind: "failed", reason };
  }
  if (!files || signal.aborted) return { kind: "stopped" };
  listener.onProgress(1);
  const sandbox = spare ?? openSandbox(files);
  spare = undefined;
  const ending = await runIn(sandbox, request, listener, signal);
  spare ??= openSandbox(files);
  return ending;
}
