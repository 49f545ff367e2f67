import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { atLeast, atMost, plain } from "./figures.js";
import { OWN, sideBySide } from "./processes.js";

export const COMMIT = "3d5a898";

/** The `mroscope.js` that RELEASED names, or else one that is built from git on first use. */
export function releasedCommand() {
  if (process.env.RELEASED) return process.env.RELEASED;
  const folder = join(tmpdir(), `mroscope-${COMMIT}`);
  const command = join(folder, "dist/cli/mroscope.js");
  if (existsSync(command)) return command;
  try {
    const root = join(import.meta.dirname, "../..");
    const input = execFileSync("git", ["archive", COMMIT], { cwd: root, maxBuffer: 2 ** 30 });
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x"], { cwd: folder, input });
    execFileSync(process.execPath, ["scripts/installPackages.js"], { cwd: folder });
    execFileSync("npm", ["run", "build"], { cwd: folder });
  } catch (cause) {
    const advice = "Fetch the whole history, or set RELEASED to that commit's mroscope.js.";
    throw new Error(`${COMMIT} could not be built. ${advice}`, { cause });
  }
  return command;
}

/** @param {import("./processes.js").Setting} setting */
export function againstReleased(setting) {
  const released = [process.execPath, releasedCommand()];
  const report = ["show", setting.django, "--format", "json"];
  const lookup = ["show", setting.django, "--class", "UpdateView", "--attribute", "dispatch"];
  const runs = sideBySide(setting, {
    report: [...OWN, ...report],
    oldReport: [...released, ...report],
    lookup: [...OWN, ...lookup],
    oldLookup: [...released, ...lookup],
  });
  if (!runs.lookup.output.includes("View.dispatch")) throw new Error("The lookup found nothing.");
  return [
    plain("the full report on Django", runs.report.seconds, " s"),
    plain(`  ${COMMIT}`, runs.oldReport.seconds, " s"),
    atLeast(`  speed against ${COMMIT}`, runs.oldReport.seconds / runs.report.seconds, 1.4, "×"),
    atMost(
      `  peak memory, against that of ${COMMIT}`,
      runs.report.megabytes,
      Math.round(runs.oldReport.megabytes),
      " MB",
    ),
    plain("--class UpdateView --attribute dispatch", runs.lookup.seconds, " s"),
    plain(`  ${COMMIT}`, runs.oldLookup.seconds, " s"),
    atLeast(`  speed against ${COMMIT}`, runs.oldLookup.seconds / runs.lookup.seconds, 4, "×"),
  ];
}
