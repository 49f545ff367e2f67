import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { atMost, plain } from "./figures.js";
import { OWN, sideBySide } from "./processes.js";

const MIXINS = "views/generic/edit.py";

/** Django against a copy in which one mix-in no longer calls its parent. @param {import("./processes.js").Setting} setting */
export function diffCost(setting) {
  const copy = join(setting.scratch, "edited", "django");
  cpSync(setting.django, copy, {
    recursive: true,
    filter: (path) => !/(locale|__pycache__)\/.*\.(mo|po|pyc)$/.test(path),
  });
  const text = readFileSync(join(copy, MIXINS), "utf8");
  writeFileSync(join(copy, MIXINS), text.replace("super().get_context_data(**kwargs)", "kwargs"));
  const { report, diff } = sideBySide(setting, {
    report: [...OWN, "show", setting.django, "--format", "json"],
    diff: [...OWN, "diff", setting.django, copy, "--format", "json"],
  });
  if (!diff.output.includes('"chain"')) throw new Error("The diff missed the edit.");
  return [
    plain("diff of Django with one mix-in edited", diff.seconds, " s"),
    atMost("  against one full report", diff.seconds / report.seconds, 2, "×"),
  ];
}
