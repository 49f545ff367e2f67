import { Questions } from "../api/questions";
import { inputReader, type InputOptions } from "../sources/disk/input";
import { FAILED, reportProblems } from "./errors";
import { withProgress } from "./progress";

/** Reads the paths. What is left out is reported, and may set the exit status. */
export async function openInput(options: InputOptions): Promise<Questions> {
  const input = (await inputReader(options))();
  reportProblems(input);
  if (input.isIncomplete) process.exitCode = FAILED;
  return new Questions(input, options.python, withProgress);
}
