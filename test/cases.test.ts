import { expect, test } from "vitest";
import { analyzeSource } from "./support/analyze";
import { cpythonOutcomes, predictedOutcomes } from "./support/oracle";

// To add a case, add a file. CPython supplies the expected result.
const cases = import.meta.glob("./cases/classes/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});

test.each(Object.entries(cases))("%s is read as CPython runs it", async (_path, source) => {
  const expected = await cpythonOutcomes(source);
  expect(expected).not.toEqual([]);
  expect(predictedOutcomes(await analyzeSource(source))).toEqual(expected);
});
