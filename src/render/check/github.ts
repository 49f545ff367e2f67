import type { Severity } from "../../core/model/diagnostics";
import { countedMessage, placeOf, type Finding } from "./findings";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice" };

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReport(findings: readonly Finding[]): string {
  return findings.map((finding) => `${annotation(finding)}\n`).join("");
}

function annotation(finding: Finding): string {
  const { severity, code, path, line, column, endLine, endColumn } = finding;
  const properties = Object.entries({
    title: `mroscope (${code})`,
    file: path,
    line,
    endLine: Math.max(endLine, line),
    // GitHub takes columns only within one line.
    ...(endLine <= line && { col: column, endColumn: Math.max(endColumn, column) }),
  }).map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
  // The log shows the message alone, so it repeats the place.
  const message = `${placeOf(finding)}: ${code} ${countedMessage(finding)}`;
  const data = escaped(message, /[%\r\n]/g).replace(/\p{Cc}/gu, " ");
  return `::${COMMANDS[severity]} ${properties.join(",")}::${data}`;
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
