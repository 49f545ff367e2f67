import { expect, test } from "vitest";
import { analyzeSource, classNamed } from "../../../test/support/analyze";
import { HOSTILE_TEXTS, hostileSource } from "../../../test/support/hostile";
import { visible } from "../figure/characters";
import { attributeTree } from "./tree";

async function treeOf(source: string, name: string): Promise<string> {
  const analysis = await analyzeSource(source);
  return attributeTree(analysis.classes, [classNamed(analysis, name)]);
}

test("lists each class of the order with its own attributes", async () => {
  const source = `class Store:
    "Keeps things."
    limit: int = 3
    def save(self): pass
class Audited(Store):
    def save(self, note=""):
        "Logs first."`;
  expect((await treeOf(source, "Audited")).replace(/\d+ special/, "N special")).toBe(`class Audited
├── Audited  main.py:5
│   └── save(self, note="")  [method, overrides Store]
│         """Logs first."""
├── Store  main.py:1
│   │ """Keeps things."""
│   ├── limit: int = 3  [class variable]
│   └── save(self)  [method, overridden by Audited]
└── object  builtins
    └── (N special names)
`);
});

test("says what fails and what is not known", async () => {
  expect(await treeOf("class A(int, int): pass", "A")).toContain(
    "│ Fails with TypeError: duplicate",
  );
  expect(await treeOf("from lost import B\nclass A(B): pass", "A")).toMatch(
    /Not certain.*B {2}not found/s,
  );
});

test.each(HOSTILE_TEXTS)("%j stays on its branch", async (text) => {
  const tree = await treeOf(hostileSource(text), "Child");
  expect(tree).toContain(`├── ${visible(text)}  main.py:1`);
  expect(tree).not.toMatch(/[^\P{Cc}\n]|\p{Cs}/u);
  expect(
    tree
      .trimEnd()
      .split("\n")
      .filter((line) => !/^[│├└ ]/.test(line)),
  ).toEqual(["class Child"]);
});
