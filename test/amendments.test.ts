import fc from "fast-check";
import { expect, test } from "vitest";
import { mutate } from "./support/damage";
import { anyProgram, keepsItsRun, keptRuns, withStatement } from "./support/reruns";
import { search } from "./support/search";

const SHOP = {
  "base.py": `
import lost, other
from typing import NamedTuple
def tag(cls):
    cls.tagged = 1
    return cls
def spare(self):
    return 2
def make(extra):
    class Made:
        more = extra
    return Made
class Base:
    "Sells."
    size: list[int] = [1, 2]
    def __init__(self):
        self.name = "x"
    def save(self):
        return 3
    def load(self, by=lambda: 1):
        return by()
class Point(NamedTuple):
    x: int
    def norm(self):
        return 4
class Open(Base, **lost.options): pass
lost.change(Base, other.Other)
other.Other.spare = spare
other.Wrapped = other.wrap(spare)
`,
  "other.py": "class Other: pass\ndef wrap(f):\n    class Inner:\n        g = f\n    return Inner",
  "cart.py": "from base import *\n@tag\nclass Cart(Base, make(spare)): pass",
};

test.each([
  ["a line at the top", "\n", "\n\n# note\n"],
  ["a comment in a function that has run", "cls.tagged = 1", "cls.tagged = 1  # why\n"],
  ["a class's docstring", "Sells.", "Sells more."],
  ["a new instance attribute", '"x"', '"x"\n        self.age = 0'],
  ["a call of super()", "return 3", "return super().save()"],
  ["a new parameter", "save(self)", "save(self, force: bool = False) -> int"],
  ["a parameter beside a computed default", "load(self, by", "load(self, first, by"],
  ["a half-typed call", "return 3", "return print("],
  ["a function that other classes are given", "return 2", "self.extra = super().spare()"],
])("a module's run outlasts %s", async (_, from, to) => {
  expect(await keepsItsRun(SHOP, from, to)).toBe(true);
});

test.each([
  ["a function that has run", "cls.tagged", "cls.marked"],
  ["a value's spelling", "[1, 2]", "[1,2]"],
  ["a parameter of a function that has run", "tag(cls)", "tag(cls, more)"],
  ["a default that is worked out", "save(self)", "save(self, force=tag(other.Other))"],
  ["a class in a method", "return 3", "class Local: pass"],
  ["a first yield", "return 3", "yield 3"],
  ["a first docstring", "return 3", '"Saves."'],
  ["super() in a named tuple", "return 4", "return super().norm()"],
  ["a dedent", "    def save(self):\n        return 3", "def save(self):\n    return 3"],
])("a module is run again after an edit of %s", async (_, from, to) => {
  expect(await keepsItsRun(SHOP, from, to)).toBe(false);
});

const STATEMENTS = [
  "",
  "# class",
  "pass",
  '"text"',
  "self.added = 1",
  "super().__init__(",
  "setattr(type(self), 'added', 1)",
  "cls.added = yield",
];

const PARAMETERS = ["more, ", "more=1, ", "more: int, ", "*more, ", "more=[], "];

function withParameter(text, place, parameter) {
  const starts = [...text.matchAll(/def \w+\(/g)].map((found) => found.index + found[0].length);
  const at = starts[place % starts.length];
  return at === undefined ? text : text.slice(0, at) + parameter + text.slice(at);
}

function edited(text, [kind, place, choice]) {
  if (kind % 7 > 4) return withParameter(text, place, PARAMETERS[choice % PARAMETERS.length]);
  return kind % 7
    ? withStatement(text, place, STATEMENTS[choice % STATEMENTS.length])
    : mutate(text, kind, place, choice);
}

test("after small edits of any program, the result is that of a fresh run", async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat()), { maxLength: 6 });
  let kept = 0;
  const holds = async (original, all) => {
    kept += await keptRuns(original, all, edited);
  };
  await fc.assert(fc.asyncProperty(anyProgram(), fc.noBias(edits), holds), search(22, 100));
  expect(kept).toBeGreaterThan(30);
});
