// Usage: node editSession.js FOLDER
// Prints the milliseconds of a first report through the library, and of each edit after it.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { seeded } from "./random.js";

const EDITS = 41;

const folder = process.argv[2] ?? ".";
const start = performance.now();
/** @type {typeof import("../../src/api")} */
const { openProject } = await import(new URL("../../dist/api/index.js", import.meta.url).href);
const project = await openProject({ paths: [folder] });
const { classes } = await project.report();
const report = performance.now() - start;

const topLevel = classes.filter(
  ({ origin, name, qualname }) => origin === "source" && name === qualname,
);
const candidates = [...new Map(topLevel.map(({ file = "", name }) => [file, name]))];
const below = seeded(1);
const edits = [];
while (edits.length < EDITS && candidates.length > 0) {
  const [[file, base] = ["", ""]] = candidates.splice(below(candidates.length), 1);
  const name = `Edited${edits.length}`;
  // Every line moves, and the lookup has an answer only once the edit has been read.
  const text = `\n${readFileSync(join(dirname(folder), file), "utf8")}\nclass ${name}(${base}): pass\n`;
  const before = performance.now();
  await project.update(file, text);
  await project.lookup(name, "__init__");
  await project.diagnostics(file);
  edits.push(performance.now() - before);
}

const flows = [];
for (const view of ["UpdateView", "DeleteView", "MonthArchiveView", "LoginView", "ListView"]) {
  // The class itself is asked for first, as the page has it at hand.
  await project.class(view);
  const before = performance.now();
  await project.flow(view, "dispatch");
  flows.push(performance.now() - before);
}
console.log(JSON.stringify({ report, edits, flows }));
