import { Questions } from "../api/questions";
import { inputReader, type Input, type InputOptions } from "../sources/disk/input";
import type { CheckCommand, ShowCommand } from "./arguments";
import { FAILED, reportEnvironment, reportProblems } from "./errors";
import { withProgress } from "./progress";

/** Reads the paths. What is left out is reported, and may set the exit status. */
export async function readInput(options: InputOptions): Promise<Input> {
  const input = (await inputReader(options))();
  reportProblems(input);
  reportEnvironment(input);
  if (input.isIncomplete) process.exitCode = FAILED;
  return input;
}

export async function openInput(command: ShowCommand | CheckCommand): Promise<Questions> {
  const input = await readInput(command);
  const isTerse = command.name === "check" || command.format === "json";
  return new Questions(input, command.python, { isTerse }, withProgress);
}
