import { expect, test } from "vitest";
import { analyzeSource, classNamed } from "../../../../test/support/analyze";
import { findDeclaration, mostInstructiveClass } from "./focus";

const CHAIN =
  "class P: pass\nclass Q(P): pass\nclass R(Q): pass\nclass S(R): pass\nclass T(S): pass\n";

test.each([
  ["the longest order", CHAIN, "T"],
  ["an inconsistent order before a long one", `${CHAIN}class Bad(P, Q): pass`, "Bad"],
  ["orders that differ before a long one", `${CHAIN}class U(P): pass\nclass V(Q, U): pass`, "V"],
  ["nothing without a class", "x = 1", undefined],
])("the most instructive class is %s", async (_, source, name) => {
  expect(mostInstructiveClass((await analyzeSource(source)).classes)?.name).toBe(name);
});

test("a stored name wins over a nearer annotation", async () => {
  const analysis = await analyzeSource("class A:\n  x = 1\n  y: int\nclass B(A):\n  x: int\n");
  const owner = (name: string): string | undefined =>
    findDeclaration(analysis.classes, classNamed(analysis, "B"), name)?.owner.name;
  expect(["x", "y", "z"].map(owner)).toEqual(["A", "A", undefined]);
});
