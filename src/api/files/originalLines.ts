import type { Analysis } from "../../core/model/analysis";
import type { ClassInfo } from "../../core/model/classes";
import type { Diagnostic } from "../../core/model/diagnostics";
import {
  describeNote,
  type LineOrigin,
  type ProjectFile,
  type Repair,
} from "../../core/model/files";
import type { Span } from "../../core/model/source";

/** Moves repaired lines back down to where they were, as messages name lines too. */
export function onOriginalLines(file: ProjectFile): ProjectFile {
  if (!file.repair?.origins.length) return file;
  const texts = file.text.split("\n");
  const lines: string[] = [];
  const origins: LineOrigin[] = [];
  for (const [index, origin] of file.repair.origins.entries()) {
    const text = texts[index] ?? "";
    if (text === "") continue;
    while (lines.length < origin.line - 1) {
      origins.push({ line: lines.push(""), shift: 0 });
    }
    lines.push(text);
    origins.push(origin);
  }
  return { ...file, text: `${lines.join("\n")}\n`, repair: { ...file.repair, origins } };
}

/** Notes each repair, and restates the places that reports give in terms of the original files. */
export function withRepairs(analysis: Analysis, files: readonly ProjectFile[]): Analysis {
  const repairs = new Map(files.flatMap(({ path, repair }) => (repair ? [[path, repair]] : [])));
  if (repairs.size === 0) return analysis;
  const restate = <Placed extends Span>(file: string, span: Placed): Placed => {
    const origins = repairs.get(file)?.origins ?? [];
    const start = origins[span.line - 1] ?? origins.at(-1);
    if (!start) return span;
    const end = origins[span.endLine - 1] ?? start;
    return {
      ...span,
      line: start.line,
      column: Math.max(span.column + start.shift, 1),
      endLine: end.line,
      endColumn: Math.max(span.endColumn + end.shift, 1),
    };
  };
  const restateClass = (info: ClassInfo): ClassInfo => {
    const { source } = info;
    if (!source) return info;
    return {
      ...info,
      source: { ...source, span: restate(source.file, source.span) },
      attributes: info.attributes.map((one) => ({
        ...one,
        span: one.span && restate(source.file, one.span),
      })),
    };
  };
  const diagnostics = [
    ...[...repairs].map(([file, repair]) => diagnosticOf(file, repair)),
    ...analysis.diagnostics.map((diagnostic) => restate(diagnostic.file, diagnostic)),
  ];
  return {
    ...analysis,
    classes: new Map([...analysis.classes].map(([id, info]) => [id, restateClass(info)])),
    diagnostics: diagnostics.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file)),
  };
}

function diagnosticOf(file: string, { notes }: Repair): Diagnostic {
  const message = notes.map(describeNote).join(" ");
  const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { code: "input-repaired", severity: "info", message, file, ...start };
}
