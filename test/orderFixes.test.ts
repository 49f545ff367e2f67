import fc from "fast-check";
import { expect, it } from "vitest";
import { applyEdits } from "../src/core/model/textEdits";
import { orderFixes } from "../src/core/queries/bases/fixes";
import { reorderedMro, reorderFix } from "../src/core/queries/bases/reorder";
import { analyzeSource, classNamed, sourceClasses } from "./support/analyze";
import { hierarchies } from "./support/hierarchies";
import { cpythonOutcomes } from "./support/oracle";

const PRELUDE = "class A: pass\nclass B(A): pass\nclass X: pass\n";

async function fixesOf(code: string): Promise<{ title: string; result: string }[]> {
  const source = PRELUDE + code;
  const analysis = await analyzeSource(source);
  return orderFixes(analysis.classes, classNamed(analysis, "C"), () => source).map(
    ({ title, edits }) => ({ title, result: applyEdits(source, edits).slice(PRELUDE.length) }),
  );
}

it.each([
  ["(A, B)", ["(B, A)", "(B)"]],
  ["((A),B, metaclass=type)", ["(B,(A), metaclass=type)", "(B, metaclass=type)"]],
  ["(A, *(B, X))", ["(*(B, X), A)", "(*(B, X))"]],
  ["[T: (int, str)](A, B)", ["[T: (int, str)](B, A)", "[T: (int, str)](B)"]],
  ["(A, {'),#': B}['),#'])", ["({'),#': B}['),#'], A)", "({'),#': B}['),#'])"]],
  ["(\n  A,\n  B,\n)", ["(\n  B,\n  A,\n)", "(\n  B,\n)"]],
  ["(\n  A,  # a, (\n  B\n)", ["(\n  B,\n  A  # a, (\n)", "(\n  # a, (\n  B\n)"]],
  ["(X, X, X)", ["(X)"]],
  ["(X, X, A)", ["(X, A)"]],
  ["(X,  # why\n  X)", ["(X,  # why\n  )"]],
  ["(A, metaclass=type, *[B])", []],
])("rewrites class C%j and nothing else", async (header, expected) => {
  const fixes = await fixesOf(`class C${header}: pass`);
  expect(fixes.map(({ result }) => result)).toEqual(expected.map((one) => `class C${one}: pass`));
});

it("turns to an ancestor when the bases disagree, and names what that breaks", async () => {
  const fixes = await fixesOf(
    "class P(A, X): pass\nclass Q(X, A): pass\nclass R(P, A, X): pass\nclass C(P, Q): pass",
  );
  expect(fixes.map(({ title }) => title)).toEqual([
    "Reorder the bases: P(X, A), which breaks R",
    "Reorder the bases: Q(A, X)",
  ]);
});

it.each(["G[T], Generic[T]", "Generic[T], G[T]", "X, Generic[T]", "G[T], X", "B, A", "A, X"])(
  "predicts what swapping (%s) does",
  async (bases) => {
    const source = `${PRELUDE}from typing import *\nT = TypeVar("T")\nclass G(Generic[T]): pass\nclass C(${bases}): pass`;
    const analysis = await analyzeSource(source);
    const info = classNamed(analysis, "C");
    const after = await analyzeSource(
      applyEdits(source, reorderFix(info, [1, 0], source)?.edits ?? []),
    );
    expect(reorderedMro(analysis.classes, info, [1, 0])).toEqual(classNamed(after, "C").mro);
  },
);

it("offers only fixes that CPython accepts", { timeout: 120_000 }, async () => {
  let offered = 0;
  const property = fc.asyncProperty(hierarchies(["object", "Exception"]), async (source) => {
    const analysis = await analyzeSource(source);
    for (const info of sourceClasses(analysis)) {
      for (const { edits } of orderFixes(analysis.classes, info, () => source)) {
        offered++;
        const outcomes = await cpythonOutcomes(applyEdits(source, edits));
        expect(outcomes.find(({ name }) => name === info.name)).toHaveProperty("mro");
      }
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 150 });
  expect(offered).toBeGreaterThan(50);
});
