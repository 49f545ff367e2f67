import type { Analysis } from "../../core/model/analysis";
import { isCertain, type Attribute, type ClassInfo } from "../../core/model/classes";
import type { Diagnostic } from "../../core/model/diagnostics";
import { describeDoubt, type Doubt } from "../../core/model/doubts";
import type { JsonAttribute, JsonClass, JsonDiagnostic, JsonDoubt, JsonReport } from "./format";
import { jsonMembers } from "./members";

export function jsonReport(
  { classes, diagnostics }: Analysis,
  { members = false } = {},
): JsonReport {
  const entry = (info: ClassInfo): JsonClass =>
    members && info.origin === "source"
      ? { ...jsonClass(info), ...jsonMembers(classes, info) }
      : jsonClass(info);
  return {
    version: 1,
    classes: [...classes.values()].map(entry),
    diagnostics: diagnostics.map(jsonDiagnostic),
  };
}

export function jsonClass(info: ClassInfo): JsonClass {
  return {
    id: info.id,
    name: info.name,
    module: info.module,
    qualname: info.qualname,
    origin: info.origin,
    file: info.source?.file,
    line: info.source?.span.line,
    bases: info.bases,
    metaclass: info.metaclass,
    mro: info.mro,
    depthFirst: info.depthFirst,
    certain: isCertain(info),
    doubts: info.doubts.map(jsonDoubt),
    error: info.error && { kind: info.error.kind, message: info.error.message },
    attributes: info.attributes.map(jsonAttribute),
  };
}

export function jsonDoubt(doubt: Doubt): JsonDoubt {
  return { kind: doubt.kind, message: describeDoubt(doubt) };
}

function jsonAttribute({ name, kind, span, patch }: Attribute): JsonAttribute {
  const attribute = { name, kind, line: span?.line };
  if (!patch) return attribute;
  const { module, place, isCertain: certain } = patch;
  return { ...attribute, patch: { module, file: place?.file, line: place?.line, certain } };
}

export function jsonDiagnostic(diagnostic: Diagnostic): JsonDiagnostic {
  const { code, severity, message, file, line, column } = diagnostic;
  return { code, severity, message, file, line, column };
}
