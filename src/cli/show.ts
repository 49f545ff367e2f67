import { Engine } from "../engine/engine";
import { jsonReport } from "../export/json";
import { textReport } from "../export/text";
import type { Analysis } from "../model/analysis";
import { classesNamed, narrowTo } from "../query/narrow";
import type { Format, ShowCommand } from "./arguments";
import { CommandError } from "./errors";
import { readSources } from "./readSources";

const WRITERS: Record<Format, (analysis: Analysis) => string> = {
  text: textReport,
  json: (analysis) => `${JSON.stringify(jsonReport(analysis), null, 2)}\n`,
};

export async function show({ paths, format, className }: ShowCommand): Promise<string> {
  const analysis = await new Engine().analyze({ files: await readSources(paths), python: 3 });
  return WRITERS[format](className ? onlyClass(analysis, className) : analysis);
}

function onlyClass(analysis: Analysis, name: string): Analysis {
  const chosen = classesNamed(analysis.classes, name);
  if (chosen.length === 0) throw new CommandError(`The input defines no class named ${name}.`);
  return narrowTo(analysis, chosen);
}
