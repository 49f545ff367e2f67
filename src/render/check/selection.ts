import { isNoteCode } from "../../core/model/codes";
import type { Diagnostic, DiagnosticCode } from "../../core/model/diagnostics";

export interface Selection {
  select?: DiagnosticCode[];
  ignore?: DiagnosticCode[];
}

export function isSelected({ code }: Diagnostic, { select, ignore }: Selection): boolean {
  return (select?.includes(code) ?? true) && !ignore?.includes(code);
}

/** The JSON holds every note, and the other formats only those that are asked for by code. */
export function isPrinted({ code, severity }: Diagnostic, { select }: Selection): boolean {
  return severity !== "info" || (isNoteCode(code) && select !== undefined);
}
