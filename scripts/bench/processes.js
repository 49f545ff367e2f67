import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND } from "../corpus.js";
import { median } from "./figures.js";

/** @typedef {{ python: string, django: string, scratch: string }} Setting */
/** @typedef {{ seconds: number, megabytes: number, output: string }} Run */

export const OWN = [process.execPath, COMMAND];

/** @param {Setting} setting @param {string[]} command @returns {Run} */
function runOnce({ python, scratch }, command) {
  const path = join(scratch, "output");
  const args = [join(import.meta.dirname, "measure.py"), path, ...command];
  const cost = JSON.parse(execFileSync(python, args, { encoding: "utf8" }));
  return { ...cost, output: readFileSync(path, "utf8") };
}

/**
 * Each command's median time and memory, as a whole process, and what it printed.
 * The commands take turns, so that a slow spell of the machine costs them all alike.
 * @template {string} Name
 * @param {Setting} setting
 * @param {Record<Name, string[]>} commands
 * @returns {Record<Name, Run>}
 */
export function sideBySide(setting, commands, rounds = 5) {
  const entries = Object.entries(commands).map(([name, command]) => ({
    name,
    command,
    runs: /** @type {Run[]} */ ([]),
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { command, runs } of entries) runs.push(runOnce(setting, command));
  }
  const medians = entries.map(({ name, runs }) => [
    name,
    {
      seconds: median(runs.map(({ seconds }) => seconds)),
      megabytes: median(runs.map(({ megabytes }) => megabytes)),
      output: runs.at(-1)?.output,
    },
  ]);
  return Object.fromEntries(medians);
}
