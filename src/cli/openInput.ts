import { Questions } from "../api/questions";
import { inputReader, type Input, type InputOptions } from "../sources/disk/input";
import { toldByPath } from "../sources/disk/merge";
import type { CheckCommand, ShowCommand } from "./arguments";
import { FAILED, reportEnvironment, reportProblems } from "./errors";
import { withProgress } from "./progress";

/** Reads the paths. What is left out is reported, and may set the exit status. */
export async function readInput(options: InputOptions): Promise<Input> {
  const input = (await inputReader(options))();
  const problems = input.problems.map((one) => toldByPath(one, input.openPaths));
  reportProblems({ ...input, problems });
  reportEnvironment(input);
  if (input.isIncomplete) process.exitCode = FAILED;
  return input;
}

export async function openInput(command: ShowCommand | CheckCommand): Promise<Questions> {
  const input = await readInput(command);
  const isTerse = command.name === "check" || command.format === "json";
  const isText = command.name === "show" && ["text", "tree", "flat"].includes(command.format);
  return new Questions(
    isText ? namedByPaths(input) : input,
    command.python,
    { isTerse },
    withProgress,
  );
}

/** Text is read in a terminal, so it calls each file by the path that opens it. */
function namedByPaths(input: Input): Input {
  const opened = (name: string): string => input.openPaths.get(name) ?? name;
  const paths = [...input.openPaths.values()].map((path) => [path, path] as const);
  return {
    ...input,
    shownPaths: new Map([...input.shownPaths].map(([path, name]) => [path, opened(name)])),
    openPaths: new Map([...input.openPaths, ...paths]),
  };
}
