import { countOf } from "../../core/model/counts";
import type { Quote, Severity } from "../../core/model/diagnostics";
import { listed } from "../../core/model/listed";
import { printable } from "../text/terminal";
import { countedMessage, placeOf, type Finding } from "./findings";

export type Style = "bold" | "dim" | "red" | "yellow" | "cyan" | "green";
export type Paint = (style: Style, text: string) => string;

const COLOURS: Record<Severity, Style> = { error: "red", warning: "yellow", info: "cyan" };
const LONGEST_QUOTE = 160;
const LONGEST_LEAD = 100;
const WIDE = /[\p{Script=Han}\u3040-\u30ff\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** One line for each, in the form that editors and CI logs link to the source. */
export function conciseReport(findings: readonly Finding[], paint: Paint): string {
  return findings.map((finding) => `${headline(finding, paint)}\n`).join("");
}

/** The same lines, each with its source and its fixes. */
export function fullReport(findings: readonly Finding[], paint: Paint): string {
  return findings.map((finding) => `${block(finding, paint).join("\n")}\n\n`).join("");
}

export function summary(findings: readonly Finding[], inBaseline: number): string {
  const counts = (["error", "warning", "info"] as const).flatMap((wanted) => {
    const { length } = findings.filter(({ severity }) => severity === wanted);
    return length > 0 ? countOf(length, wanted === "info" ? "note" : wanted) : [];
  });
  const files = countOf(new Set(findings.map(({ path }) => path)).size, "file");
  const found = counts.length > 0 ? `Found ${listed(counts)} in ${files}.` : "No problems found.";
  return inBaseline > 0 ? `${found} The baseline hides ${countOf(inBaseline, "finding")}.` : found;
}

function headline(finding: Finding, paint: Paint): string {
  const place = paint("bold", printable(placeOf(finding)));
  const code = paint(COLOURS[finding.severity], finding.code);
  return `${place}: ${code} ${printable(countedMessage(finding))}`;
}

function block(finding: Finding, paint: Paint): string[] {
  const { line, quote, severity, classes, elsewhere, fixes = [] } = finding;
  const margin = " ".repeat(String(line).length + 2);
  const lines = [headline(finding, paint)];
  if (quote?.text.trim()) {
    const { source, marks } = underlined(quote);
    lines.push(
      `${paint("dim", `  ${line} |`)} ${source}`,
      `${paint("dim", `${margin} |`)} ${paint(COLOURS[severity], marks)}`,
    );
  }
  if (classes.length > 1) lines.push(`${margin} affects: ${printable(listed(classes))}`);
  for (const other of elsewhere) lines.push(`${margin} also at: ${printable(placeOf(other))}`);
  for (const [index, { title }] of fixes.entries()) {
    lines.push(`${margin} ${paint("green", "fix:")} ${printable(title)}`);
    for (const text of quote?.fixed[index] ?? [])
      lines.push(paint("green", `${margin} + ${clipped(shown(text))}`));
  }
  return lines;
}

function underlined({ text, start, end }: Quote): { source: string; marks: string } {
  const whole = shown(text.slice(0, start));
  const lead = whole.length > LONGEST_LEAD ? `…${whole.slice(-LONGEST_LEAD)}` : whole;
  const marked = shown(text.slice(start, end)).slice(0, LONGEST_QUOTE - lead.length);
  return {
    source: clipped(lead + shown(text.slice(start))),
    marks: " ".repeat(widthOf(lead)) + "^".repeat(Math.max(widthOf(marked), 1)),
  };
}

function shown(text: string): string {
  return printable(text.replaceAll("\t", "    "));
}

function clipped(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function widthOf(text: string): number {
  return text.replace(/\p{M}/gu, "").replace(WIDE, "  ").replace(/./gu, " ").length;
}
