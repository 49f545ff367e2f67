// Usage: npm run bench [-- PART...]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { corpusPython } from "../corpus.js";
import { firstLoad, memory, panning, typing, withDjango } from "./app.js";
import { diffCost } from "./diff.js";
import { edits } from "./edits.js";
import { languageServer } from "./lsp.js";
import { everyOrder } from "./peers.js";
import { OWN, sideBySide } from "./processes.js";
import { againstReleased } from "./released.js";
import { scaling, shapes } from "./scaling.js";

const python = corpusPython();
const locate = ["-c", "import django; print(django.__path__[0])"];
const django = execFileSync(python, locate, { encoding: "utf8" }).trim();
const setting = { python, django, scratch: mkdtempSync(join(tmpdir(), "mroscope-bench-")) };

const PARTS = {
  orders: async () => everyOrder(setting),
  report: async () => againstReleased(setting),
  diff: async () => diffCost(setting),
  edits: async () => edits(setting),
  lsp: () => languageServer(setting),
  scaling: async () => scaling(setting),
  shapes: async () => shapes(setting),
  django: () => {
    const { report } = sideBySide(setting, {
      report: [...OWN, "show", django, "--format", "json"],
    });
    return withDjango(setting, report.seconds);
  },
  load: firstLoad,
  typing,
  panning,
  memory,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !(name in PARTS));
try {
  if (unknown) throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}, not ${unknown}.`);
  for (const [name, part] of Object.entries(PARTS)) {
    if (named.length > 0 && !named.includes(name)) continue;
    for (const { measure, figure, target = "", met } of await part()) {
      const verdict = met === undefined ? "" : met ? "met" : "MISSED";
      console.log(measure.padEnd(56), figure.padStart(9), " ", target.padEnd(10), verdict);
    }
  }
} finally {
  rmSync(setting.scratch, { recursive: true });
}
