import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { COMMAND } from "../corpus.js";
import { atLeast, atMost, percentile, plain } from "./figures.js";
import { program } from "./programs.js";

/** @typedef {{ python: string, django: string, scratch: string }} Setting */
/** @typedef {{ seconds: number, megabytes: number }} Cost */

const ROUNDS = 5;
const PEERS = join(import.meta.dirname, "peers.py");
/** A run that gives fewer orders than this has failed, and its time means nothing. */
const FEWEST_ORDERS = 1500;

/** @param {string} path */
const show = (path) => [process.execPath, COMMAND, "show", path, "--format", "json"];

/**
 * The commands take turns, so that a slow spell of the machine costs them all alike.
 * @param {string} python
 * @param {string[][]} commands
 * @returns {Cost[]}
 */
function medianCosts(python, commands) {
  /** @type {Cost[][]} */
  const runs = commands.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    commands.forEach((command, index) => {
      const args = [join(import.meta.dirname, "measure.py"), ...command];
      const run = JSON.parse(execFileSync(python, args, { encoding: "utf8", maxBuffer: 2 ** 30 }));
      const orders = run.output.match(/MRO:|"mro":/g)?.length ?? 0;
      if (orders < FEWEST_ORDERS) throw new Error(`${command.join(" ")} gave ${orders} orders.`);
      runs[index]?.push({ seconds: run.seconds, megabytes: run.megabytes });
    });
  }
  const median = (/** @type {Cost[]} */ costs, /** @type {keyof Cost} */ key) =>
    percentile(
      costs.map((cost) => cost[key]),
      0.5,
    );
  return runs.map((costs) => ({
    seconds: median(costs, "seconds"),
    megabytes: median(costs, "megabytes"),
  }));
}

/** @param {Setting} setting */
export function againstPeers({ python, django, scratch }) {
  const questions = join(scratch, "questions.py");
  writeFileSync(questions, execFileSync(python, [PEERS, "ty", django]));
  const tyOptions = ["--python", python, "--project", scratch, "--output-format", "concise"];
  const [own, astroid, griffe, ty] = medianCosts(python, [
    show(django),
    [python, PEERS, "astroid", django],
    [python, PEERS, "griffe", django],
    [join(dirname(python), "ty"), "check", ...tyOptions, questions],
  ]);
  if (!own || !astroid || !griffe || !ty) throw new Error("A command was not measured.");
  const figures = [
    plain("mroscope show, on Django", own.seconds, " s"),
    plain("astroid", astroid.seconds, " s"),
    plain("griffe", griffe.seconds, " s"),
    plain("ty", ty.seconds, " s"),
    atLeast("speed against astroid", astroid.seconds / own.seconds, 4, "×"),
    atLeast("speed against griffe", griffe.seconds / own.seconds, 2, "×"),
    atMost("time against ty", own.seconds / ty.seconds, 1.25, "×"),
    atMost("peak memory", own.megabytes, 500, " MB"),
  ];
  return { figures, seconds: own.seconds };
}

/** @param {Setting} setting */
export function scaling({ python, scratch }) {
  const commands = [2000, 20_000].map((count) => {
    const path = join(scratch, `classes${count}.py`);
    writeFileSync(path, program(count));
    return show(path);
  });
  const [small, large] = medianCosts(python, commands);
  if (!small || !large) throw new Error("A command was not measured.");
  return [
    atMost("time for 20,000 classes against 2,000", large.seconds / small.seconds, 12, "×"),
    atMost("memory for the same", large.megabytes / small.megabytes, 12, "×"),
  ];
}
