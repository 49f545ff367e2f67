import { version } from "../../../package.json";
import { countOf } from "../../core/model/counts";
import type { Diagnostic } from "../../core/model/diagnostics";
import { findingsOf, type Finding } from "../../render/check/findings";
import { githubReport } from "../../render/check/github";
import { sarifReport } from "../../render/check/sarif";
import { isPrinted, isSelected } from "../../render/check/selection";
import { conciseReport, fullReport, summary } from "../../render/check/text";
import { printJson } from "../../render/json/print";
import { jsonDiagnostic } from "../../render/json/report";
import { STANDARD_INPUT } from "../../sources/disk/input";
import type { CheckCommand } from "../arguments";
import { coveredBy, entriesOf } from "../check/baseline";
import { pathsFrom, readBaseline, writeBaseline } from "../check/baselineFile";
import { paintFor } from "../check/colour";
import { warn } from "../errors";
import { openInput } from "../openInput";
import type { Output } from "../output";

const FOUND_FAULTS = 1;

export async function check(command: CheckCommand): Promise<Output> {
  const knownAmong = openBaseline(command);
  const project = await openInput(command);
  const selected = (await project.quotedDiagnostics()).filter((one) => isSelected(one, command));
  const known = knownAmong(selected.filter(isFault));
  const diagnostics = selected.filter((one) => !known.has(one));
  if (diagnostics.some(isFault)) process.exitCode ??= FOUND_FAULTS;
  const findings = findingsOf(diagnostics.filter((one) => isPrinted(one, command)));
  switch (command.format) {
    case "json":
      return printJson({ version: 1, diagnostics: diagnostics.map(jsonDiagnostic) });
    case "github":
      return githubReport(findings);
    case "sarif":
      return sarifReport(findings, version);
    case "text":
      return command.writeBaseline ? "" : textOutput(findings, findingsOf([...known]).length);
  }
}

function isFault({ severity }: Diagnostic): boolean {
  return severity !== "info";
}

/** Reads the baseline at once, so that a wrong one is refused before the long work. */
function openBaseline(command: CheckCommand): (faults: Diagnostic[]) => Set<Diagnostic> {
  const file = command.writeBaseline ?? command.baseline;
  if (file === undefined) return () => new Set();
  const nameOf = pathsFrom(file, command.paths.includes(STANDARD_INPUT));
  if (!command.writeBaseline) {
    const entries = readBaseline(file);
    return (faults) => coveredBy(entries, faults, nameOf);
  }
  return (faults) => {
    writeBaseline(file, entriesOf(faults, nameOf));
    warn(`Wrote ${countOf(findingsOf(faults).length, "finding")} to ${file}.`);
    return new Set(faults);
  };
}

/** A generator, so that the summary is written after the findings. */
function* textOutput(findings: readonly Finding[], inBaseline: number): Generator<string> {
  const { stdout, stderr } = process;
  yield (stdout.isTTY ? fullReport : conciseReport)(findings, paintFor(stdout));
  if (stdout.isTTY || stderr.isTTY)
    stderr.write(`${paintFor(stderr)("bold", summary(findings, inBaseline))}\n`);
}
