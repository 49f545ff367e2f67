import { join } from "node:path";
import { atMost, median, percentile, plain } from "./figures.js";
import { sideBySide } from "./processes.js";

/** @param {import("./processes.js").Setting} setting */
export function edits(setting) {
  const command = [process.execPath, join(import.meta.dirname, "editSession.js"), setting.django];
  const { session } = sideBySide(setting, { session: command }, 1);
  /** @type {{ report: number, edits: number[], flows: number[] }} */
  const { report, edits: times, flows } = JSON.parse(session.output);
  return [
    plain("a first report on Django, through the library", report / 1000, " s"),
    plain("  an edit, a lookup and the file's diagnostics, median", median(times), " ms"),
    plain("  the same, 90th percentile", percentile(times, 0.9), " ms"),
    atMost("  the median against the first report", (100 * median(times)) / report, 5, "%"),
    atMost("  the flow of a view, slowest of five", Math.max(...flows), 50, " ms"),
    plain("  peak memory", session.megabytes, " MB"),
  ];
}
