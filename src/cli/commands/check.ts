import { printJson } from "../../render/json/print";
import { checkReport } from "../../render/text/report";
import type { CheckCommand } from "../arguments";
import { openInput } from "../openInput";

const FOUND_FAULTS = 1;

export async function check(command: CheckCommand): Promise<string> {
  const project = await openInput(command);
  const diagnostics = await project.diagnostics();
  const faults = diagnostics.filter(({ severity }) => severity !== "info");
  if (faults.length > 0) process.exitCode ??= FOUND_FAULTS;
  if (command.format === "text") return checkReport(faults);
  return printJson({ version: 1, diagnostics });
}
