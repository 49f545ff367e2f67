import type { Location, Log, Region, ReportingDescriptor, Result } from "sarif";
import { CODE_SUMMARIES } from "../../core/model/codes";
import type { Diagnostic, DiagnosticCode } from "../../core/model/diagnostics";
import { countedMessage, type Finding } from "./findings";

const SCHEMA =
  "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

export function sarifReport(findings: readonly Finding[], version: string): string {
  const codes = [...new Set(findings.map(({ code }) => code))].sort();
  const log: Log = {
    $schema: SCHEMA,
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "mroscope", version, rules: codes.map(ruleOf) } },
        columnKind: "utf16CodeUnits",
        results: findings.map((finding) => resultOf(finding, codes.indexOf(finding.code))),
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}

/** GitHub's code scanning requires all three texts. */
function ruleOf(code: DiagnosticCode): ReportingDescriptor {
  const text = CODE_SUMMARIES[code];
  return {
    id: code,
    shortDescription: { text },
    fullDescription: { text },
    help: { text: `${text} To turn this check off, run with --ignore ${code}.` },
  };
}

function resultOf(finding: Finding, ruleIndex: number): Result {
  const { code, severity, classes, elsewhere } = finding;
  return {
    ruleId: code,
    ruleIndex,
    level: severity === "info" ? "note" : severity,
    message: { text: countedMessage(finding) },
    locations: [locationOf(finding)],
    relatedLocations: elsewhere.map(locationOf),
    properties: { classes },
  };
}

function locationOf(diagnostic: Diagnostic): Location {
  const artifactLocation = { uri: uriOf(diagnostic.path ?? diagnostic.file) };
  return { physicalLocation: { artifactLocation, region: regionOf(diagnostic) } };
}

function regionOf({ line, column, endLine, endColumn }: Diagnostic): Region {
  const end =
    endLine > line
      ? { endLine, endColumn }
      : { endLine: line, endColumn: Math.max(endColumn, column) };
  return { startLine: line, startColumn: column, ...end };
}

function uriOf(path: string): string {
  const encode = (part: string): string => part.split("/").map(encodeURIComponent).join("/");
  const drive = /^[a-z]:(?=\/)/i.exec(path)?.[0];
  if (drive) return `file:///${drive}${encode(path.slice(drive.length))}`;
  return path.startsWith("/") ? `file://${encode(path)}` : encode(path);
}
