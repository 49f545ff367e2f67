import { jsonDiagnostics, printJson } from "../../render/json/report";
import { checkReport } from "../../render/text/report";
import { analyzeInput } from "../analyzeInput";
import type { CheckCommand } from "../arguments";

const FOUND_FAULTS = 1;

export async function check(command: CheckCommand): Promise<string> {
  const { diagnostics } = await analyzeInput(command);
  const faults = diagnostics.filter(({ severity }) => severity !== "info");
  if (faults.length > 0) process.exitCode ??= FOUND_FAULTS;
  if (command.format === "text") return checkReport(faults);
  return printJson(jsonDiagnostics(diagnostics));
}
