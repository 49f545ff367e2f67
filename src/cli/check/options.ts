import { isNoteCode } from "../../core/model/codes";
import type { Diagnostic, DiagnosticCode } from "../../core/model/diagnostics";
import type { Settings } from "../../sources/disk/settingsTable";

/** Which findings `check` reports. */
export interface CheckOptions {
  select?: DiagnosticCode[];
  ignore?: DiagnosticCode[];
  baseline?: string;
  writeBaseline?: string;
}

/** A flag wins over its own key, and over a key that would undo it. */
export function withCheckSettings(flags: CheckOptions, settings: Settings): CheckOptions {
  return {
    select: flags.select ?? settings.select,
    ignore: flags.ignore ?? settings.ignore?.filter((code) => !flags.select?.includes(code)),
    baseline: flags.baseline ?? settings.baseline,
    writeBaseline: flags.writeBaseline ?? (flags.baseline ? undefined : settings["write-baseline"]),
  };
}

export function isSelected({ code }: Diagnostic, { select, ignore }: CheckOptions): boolean {
  return (select?.includes(code) ?? true) && !ignore?.includes(code);
}

/** The JSON holds every note, and the other formats only those that are asked for by code. */
export function isPrinted({ code, severity }: Diagnostic, { select }: CheckOptions): boolean {
  return severity !== "info" || (isNoteCode(code) && select !== undefined);
}
