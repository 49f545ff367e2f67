import { Questions } from "../api/questions";
import { inputReader } from "../sources/disk/input";
import type { CheckCommand, ShowCommand } from "./arguments";
import { FAILED, reportProblems } from "./errors";
import { withProgress } from "./progress";

/** Reads the paths. What is left out is reported, and may set the exit status. */
export async function openInput(command: ShowCommand | CheckCommand): Promise<Questions> {
  const input = (await inputReader(command))();
  reportProblems(input);
  if (input.isIncomplete) process.exitCode = FAILED;
  const isTerse = command.name === "check" || command.format === "json";
  return new Questions(input, command.python, { isTerse }, withProgress);
}
