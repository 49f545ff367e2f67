import { Engine } from "../engine/engine";
import { jsonReport } from "../export/json";
import { textReport } from "../export/text";
import type { Analysis } from "../model/analysis";
import { classesNamed, narrowTo } from "../query/narrow";
import type { Format, ShowCommand } from "./arguments";
import { CommandError, FAILED } from "./errors";
import { inputReader, reportProblems } from "./input";
import { readLibrary } from "./library";
import { underPaths } from "./underPaths";

const WRITERS: Record<Format, (analysis: Analysis) => string> = {
  text: textReport,
  json: (analysis) => `${JSON.stringify(jsonReport(analysis), null, 2)}\n`,
};

export async function show(command: ShowCommand): Promise<string> {
  const { format, className, python } = command;
  const input = (await inputReader(command))();
  reportProblems(input);
  if (input.isIncomplete) process.exitCode = FAILED;
  const whole = await new Engine(readLibrary).analyze(
    { files: input.files, python },
    input.searchPath,
  );
  const analysis = underPaths(whole, input.shownPaths);
  return WRITERS[format](className ? onlyClass(analysis, className) : analysis);
}

function onlyClass(analysis: Analysis, name: string): Analysis {
  const chosen = classesNamed(analysis.classes, name);
  if (chosen.length === 0) throw new CommandError(`The input defines no class named ${name}.`);
  return narrowTo(analysis, chosen);
}
