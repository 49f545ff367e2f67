import fc from "fast-check";
import { expect, test } from "vitest";
import { analyzeSource, sourceClasses } from "./support/analyze";
import { BUILTIN_BASES, hierarchies } from "./support/hierarchies";
import { cpythonOutcomes, predictedOutcomes } from "./support/oracle";
import { search } from "./support/search";

const SETTINGS = search(3, 500);

/** Checks every program against CPython, and returns the kinds of result that came up. */
async function compareWithCPython(programs) {
  const seen = new Set();
  const agrees = async (source) => {
    const analysis = await analyzeSource(source);
    expect(predictedOutcomes(analysis)).toEqual(await cpythonOutcomes(source));
    for (const { code } of analysis.diagnostics) seen.add(code);
    for (const { error, doubts } of sourceClasses(analysis)) {
      if (!error) expect(doubts).toEqual([]);
      if (error?.message.startsWith("NameError")) expect(error.kind).toBe("base-failed");
    }
  };
  await fc.assert(fc.asyncProperty(programs, agrees), SETTINGS);
  return [...seen];
}

test("random hierarchies get CPython's orders and errors", async () => {
  expect(await compareWithCPython(hierarchies(["object"]))).toEqual(
    expect.arrayContaining(["orders-differ", "inconsistent-mro", "duplicate-base", "base-failed"]),
  );
});

test("random hierarchies on built-in bases get CPython's orders and errors", async () => {
  expect(await compareWithCPython(hierarchies(BUILTIN_BASES))).toEqual(
    expect.arrayContaining(["layout-conflict", "final-base"]),
  );
});
