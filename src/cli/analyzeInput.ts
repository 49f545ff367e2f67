import { onOriginalLines, withRepairs } from "../api/originalLines";
import { readRecording } from "../api/recordings";
import { underPaths } from "../api/underPaths";
import type { Analysis } from "../core/model/analysis";
import { Engine } from "../core/project/engine";
import { inputReader, type InputOptions } from "../sources/disk/input";
import { FAILED, reportProblems } from "./errors";
import { withProgress } from "./progress";

/** Reads and analyses the paths. What is left out is reported, and may set the exit status. */
export async function analyzeInput(options: InputOptions): Promise<Analysis> {
  const input = (await inputReader(options))();
  reportProblems(input);
  if (input.isIncomplete) process.exitCode = FAILED;
  const files = input.files.map(onOriginalLines);
  const request = { files, python: options.python };
  const analysis = await withProgress((pause) =>
    new Engine(readRecording).analyze(request, input.searchPath, pause),
  );
  return underPaths(withRepairs(analysis, files), input.shownPaths);
}
