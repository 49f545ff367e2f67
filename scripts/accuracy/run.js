// Usage: npm run accuracy [-- [--misses] GROUP|PACKAGE...]
import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import { COMMAND, corpusPython } from "../corpus.js";
import { judge } from "./judge.js";
import { describeMisses } from "./misses.js";
import { observe } from "./observations.js";
import { packagesNamed } from "./packages.js";
import { tables } from "./tables.js";

/** @param {string} folder @returns {import("./judge.js").Report} */
function report(folder) {
  // A package is found before any recorded pack, so Django's pack has no part in Django's score.
  const args = [COMMAND, "show", folder, "--members", "--format", "json"];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 30 }));
}

const { values, positionals } = parseArgs({
  options: { misses: { type: "boolean" } },
  allowPositionals: true,
});
const python = corpusPython();

/** @type {[string, import("./judge.js").Judgement][]} */
const judged = [];
for (const name of packagesNamed(positionals.length > 0 ? positionals : ["shared"])) {
  try {
    const observation = observe(python, name);
    const judgement = judge(observation, report(observation.folder));
    judged.push([name, judgement]);
    const misses = values.misses && describeMisses(name, judgement);
    if (misses) console.log(`${misses}\n`);
  } catch (error) {
    console.error(`${name} is left out. ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
if (judged.length > 0) console.log(tables(judged));
