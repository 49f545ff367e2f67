import type { Selection } from "../../render/check/selection";
import type { Settings } from "../../sources/disk/settingsTable";

/** Which findings `check` reports. */
export interface CheckOptions extends Selection {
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
