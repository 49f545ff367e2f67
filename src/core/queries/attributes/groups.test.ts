import { expect, test } from "vitest";
import { analyzeSource, classNamed } from "../../../../test/support/analyze";
import { attributeGroups, type AttributeEntry, type AttributeView } from "./groups";

const analysis = await analyzeSource(`
class A:
    size = 1
    def go(self): self.seen = True
class B(A):
    size: int
    def go(self): self.seen = False
class C(B):
    def go(self): ...
class Broken(A, B):
    mine = 1
`);

function entries(name: string, view: AttributeView): AttributeEntry[] {
  return attributeGroups(analysis.classes, classNamed(analysis, name), view)
    .filter(({ owner }) => owner.origin === "source")
    .flatMap((group) => group.entries);
}

const names = (name: string, view: AttributeView): string[] =>
  entries(name, view)
    .map(({ owner, attribute }) => `${owner.name}.${attribute.name}`)
    .toSorted();

test("all: what is overridden is left out, and a bare annotation overrides nothing", () => {
  expect(names("C", "all")).toEqual(["A.size", "B.seen", "B.size", "C.go"]);
});

test("own: nothing inherited", () => {
  expect(names("C", "own")).toEqual(["C.go"]);
});

test("by class: each definition knows the next one and the winner", () => {
  const chain = entries("C", "byClass")
    .filter(({ attribute }) => attribute.name === "go")
    .map(({ owner, overrides, overriddenBy }) => [owner.name, overrides?.name, overriddenBy?.name]);
  expect(chain).toEqual([
    ["C", "B", undefined],
    ["B", "A", "C"],
    ["A", undefined, "C"],
  ]);
});

test("a class that fails inherits nothing", () => {
  expect(names("Broken", "all")).toEqual(["Broken.mine"]);
});
