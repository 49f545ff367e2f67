import { expect, it } from "vitest";
import { analyze, classNamed } from "../../../../test/support/analyze";
import type { Analysis } from "../../model/analysis";
import { classOf } from "../../model/classes";
import { underC3 } from "./classic";
import { ownerDifferences } from "./compare";

const DIAMOND = `
class A:
    def save(self): pass
    def __init__(self): pass
class B(A): pass
class C(A):
    def save(self): pass
class D(B, C): pass
`;

function inPython2(text: string): Promise<Analysis> {
  return analyze({ files: [{ path: "main.py", text }], python: 2 });
}

function c3Names(analysis: Analysis, name: string): string[] | undefined {
  const { mro } = underC3(analysis.classes, classNamed(analysis, name));
  return mro?.map((id) => classOf(analysis.classes, id).name);
}

it("gives a classic class the order that C3 would, through its ancestors too", async () => {
  const analysis = await inPython2(`${DIAMOND}class E(D): pass`);
  expect(c3Names(analysis, "E")).toEqual(["E", "D", "B", "C", "A"]);
});

it.each(["A, B", "A, A"])("finds no C3 order for the bases %s, or below them", async (bases) => {
  const analysis = await inPython2(`${DIAMOND}class E(${bases}): pass\nclass F(E): pass`);
  expect(classNamed(analysis, "F").mro).not.toBeNull();
  expect([c3Names(analysis, "E"), c3Names(analysis, "F")]).toEqual([undefined, undefined]);
});

it("notes that a classic class gets what depth-first finds", async () => {
  const { diagnostics } = await inPython2(DIAMOND);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "D is a classic class, so Python 2 searches depth-first and gets save from A, where C3 would find C's.",
  ]);
});

it("sees object hide what a later classic base defines", async () => {
  const analysis = await inPython2(`${DIAMOND}class N(object, A): pass`);
  expect(ownerDifferences(analysis.classes, classNamed(analysis, "N"))).toMatchObject([
    { name: "__init__", c3: { owner: { name: "object" } } },
  ]);
});
