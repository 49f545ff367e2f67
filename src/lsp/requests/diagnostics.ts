import { DiagnosticSeverity, type Diagnostic as Published } from "vscode-languageserver";
import { countedMessage, findingsOf, type Finding } from "../../render/check/findings";
import { isPrinted, isSelected } from "../../render/check/selection";
import type { Context } from "../cursor";
import { rangeOf } from "../positions";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** Those that `check` prints. */
export async function findingsIn(context: Context): Promise<Finding[]> {
  const { workspace, path, isLeftOut, settings, pause } = context;
  if (isLeftOut) return [];
  const found = await workspace.diagnosticsOf(path, pause);
  return findingsOf(found.filter((one) => isSelected(one, settings) && isPrinted(one, settings)));
}

export function published(finding: Finding): Published {
  const { code, severity } = finding;
  return {
    range: rangeOf(finding),
    severity: SEVERITIES[severity],
    source: "mroscope",
    code,
    message: countedMessage(finding),
  };
}
