import { DiagnosticSeverity, type Diagnostic as Published } from "vscode-languageserver";
import type { Diagnostic } from "../../core/model/diagnostics";
import type { Context } from "../cursor";
import { rangeOf } from "../positions";

/** The errors and the warnings, as `check` prints them. */
export async function findingsIn(context: Context): Promise<Diagnostic[]> {
  const { workspace, path, isLeftOut, pause } = context;
  if (isLeftOut) return [];
  const found = await workspace.diagnosticsOf(path, pause);
  return found.filter(({ severity }) => severity !== "info");
}

export function published(finding: Diagnostic): Published {
  const { code, message, severity } = finding;
  return {
    range: rangeOf(finding),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "mroscope",
    code,
    message,
  };
}
