// Usage: npm run accuracy [-- PACKAGE...]
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { COMMAND, corpusPython } from "../corpus.js";
import { score } from "./score.js";

const CORPUS_PACKAGES = ["django", "rest_framework", "docutils", "sqlalchemy"];

/** @param {string} program @param {string[]} args */
function readJson(program, args) {
  return JSON.parse(execFileSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30 }));
}

/** @param {ReturnType<typeof score>} results */
function summarize(results) {
  const count = (/** @type {string} */ wanted) =>
    results.filter(({ verdict }) => verdict === wanted).length;
  const [exact, hedged, wrong, missing] = [
    count("exact"),
    count("hedged"),
    count("wrong"),
    count("missing"),
  ];
  const share = `${((100 * exact) / results.length).toFixed(2)}%`;
  return { classes: results.length, exact, hedged, wrong, missing, share };
}

const python = corpusPython();
const named = process.argv.slice(2);
const results = (named.length > 0 ? named : CORPUS_PACKAGES).map((name) => {
  const { folder, classes } = readJson(python, [
    "-B",
    join(import.meta.dirname, "observe.py"),
    name,
  ]);
  // A package is found before any recorded pack, so Django's pack has no part in Django's score.
  const report = readJson(process.execPath, [COMMAND, "show", folder, "--format", "json"]);
  return { name, scores: score(classes, report.classes) };
});

const all = results.flatMap(({ scores }) => scores);
for (const { observed, verdict } of all.filter((one) => one.verdict !== "exact")) {
  console.log(`${verdict} ${observed.file}:${observed.line} ${observed.name}`);
}
const rows = results.map(({ name, scores }) => [name, summarize(scores)]);
console.table(Object.fromEntries([...rows, ["all", summarize(all)]]));
