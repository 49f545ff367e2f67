import { expect, test } from "vitest";
import { score } from "../scripts/accuracy/score.js";
import { jsonReport } from "../src/render/json/report";
import { analyzeSource } from "./support/analyze";

// Each program has CPython's answer beside it, as some need modules that Pyodide lacks.
const programs = import.meta.glob("./cases/recorded/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});
const records = import.meta.glob("./cases/recorded/*.json", { import: "default", eager: true });

const NOT_CERTAIN = { "./cases/recorded/metaclass-discards-bases.py": ["hedged Supper"] };

test.each(Object.entries(programs))("%s agrees with its record", async (path, source) => {
  const observed = records[path.replace(/py$/, "truth.json")].map((row) => ({
    ...row,
    file: "main.py",
  }));
  const misses = score(observed, jsonReport(await analyzeSource(source)).classes)
    .filter(({ verdict }) => verdict !== "exact")
    .map(({ verdict, observed: { name } }) => `${verdict} ${name}`);
  expect(misses).toEqual(NOT_CERTAIN[path] ?? []);
});
