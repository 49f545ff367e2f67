import { expect, test } from "vitest";
import { analyzeSource } from "../../../../test/support/analyze";
import { classNamed } from "../../../../test/support/project";
import type { Analysis } from "../../model/analysis";
import { chainChecks } from "./chainChecks";

const codesIn = (analysis: Analysis): string[] =>
  chainChecks(analysis, new Map()).map(({ code }) => code);

/** The codes in a clean text, once one of its classes alone is replaced by that of another text. */
async function codesWith(name: string, clean: string, other: string): Promise<string[]> {
  const analysis = await analyzeSource(clean);
  expect(codesIn(analysis)).toEqual([]);
  const changed = classNamed(await analyzeSource(other), name);
  return codesIn({ ...analysis, classes: new Map(analysis.classes).set(changed.id, changed) });
}

test("a clean class is checked again when an ancestor changes", async () => {
  const text = (body: string): string =>
    `class Base:\n def __init__(self): ${body}\nclass Leaf(Base):\n def __init__(self): pass`;
  expect(await codesWith("Base", text("pass"), text("self.x = 1"))).toEqual(["init-not-called"]);
});

test("a clean class is checked again when a class that it calls by name changes", async () => {
  const text = (parameters: string): string =>
    `class Other:\n def run(${parameters}): pass\nclass Leaf:\n def run(self): Other.run(self)\nLeaf()`;
  expect(await codesWith("Other", text("self"), text("self, x"))).toEqual(["arguments-mismatch"]);
});

test("a clean class is checked again when it comes to be instantiated", async () => {
  const text = "class Leaf:\n def run(self): super().run()\n";
  const [analysis, { facts }] = [await analyzeSource(text), await analyzeSource(`${text}Leaf()`)];
  expect(codesIn(analysis)).toEqual([]);
  expect(codesIn({ ...analysis, facts })).toEqual(["super-finds-nothing"]);
});
