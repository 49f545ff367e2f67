import { Engine } from "../engine/engine";
import type { Analysis } from "../model/analysis";
import type { InputOptions } from "./arguments";
import { FAILED } from "./errors";
import { inputReader, reportProblems } from "./input";
import { readLibrary } from "./library";
import { onOriginalLines, withRepairs } from "./originalLines";
import { withProgress } from "./progress";
import { underPaths } from "./underPaths";

/** Reads and analyses the paths. What is left out is reported, and may set the exit status. */
export async function analyzeInput(options: InputOptions): Promise<Analysis> {
  const input = (await inputReader(options))();
  reportProblems(input);
  if (input.isIncomplete) process.exitCode = FAILED;
  const files = input.files.map(onOriginalLines);
  const request = { files, python: options.python };
  const analysis = await withProgress((pause) =>
    new Engine(readLibrary).analyze(request, input.searchPath, pause),
  );
  return underPaths(withRepairs(analysis, files), input.shownPaths);
}
