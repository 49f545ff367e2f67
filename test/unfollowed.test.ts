import { describe, expect, test } from "vitest";
import { ownerDoubts } from "../src/core/queries/lookup/doubts";
import { findDefinition } from "../src/core/queries/lookup/owners";
import { analyzeSource, classNamed } from "./support/analyze";
import { analyzeFiles, orderOf } from "./support/project";

/** For each name, its owner or "nothing", and a question mark if that is in doubt. */
async function owners(source, className, names) {
  const analysis = await analyzeSource(source);
  const info = classNamed(analysis, className);
  return names.split(" ").map((name) => {
    const owner = findDefinition(analysis.classes, info.mro, name)?.owner.name ?? "nothing";
    return owner + (ownerDoubts(analysis.classes, info, name).length > 0 ? "?" : "");
  });
}

const FAMILY = `
import os
from nowhere import meddle
class Base:
    def run(self): pass
    def get_size(self): pass
class Job(Base):
    def own(self): pass
class Other(Base): pass
`;

describe("an effect that is not followed leaves a doubt on what it could touch", () => {
  test.each([
    ["meddle(Job)", "Base? Base? Job?"],
    ["meddle({'jobs': [Job]})", "Base? Base? Job?"],
    ["meddle(Other)", "Base Base Job"],
    ["print(Job, os.path.join('a', 'b'))", "Base Base Job"],
    ["setattr(Job, os.environ['NAME'], 1)", "Base? Base? Job"],
    ["setattr(Job, 'get_' + os.environ['NAME'], 1)", "Base Base? Job"],
    ["delattr(Job, os.environ['NAME'])", "Base? Base? Job?"],
    ["[Job, Other][len(os.environ)].run = 1", "Job? Base Job"],
  ])("%s", async (statement, expected) => {
    const found = await owners(FAMILY + statement, "Job", "run get_size own");
    expect(found.join(" ")).toBe(expected);
  });
});

test("a metaclass that passes the budget in a loop leaves the order certain", async () => {
  const analysis = await analyzeSource(`
class Busy(type):
    def __new__(mcs, name, bases, names):
        for a in range(300):
            for b in range(300):
                total = a + b
        return super().__new__(mcs, name, bases, names)
class Base(metaclass=Busy): pass
class Leaf(Base): pass`);
  expect([orderOf(analysis, "Leaf"), classNamed(analysis, "Leaf").doubts]).toEqual([
    "Leaf Base object",
    [],
  ]);
});

test("a base that only some paths bind is a doubt, and no error", async () => {
  const analysis = await analyzeSource(`
import os
ready = False
if os.environ.get("A"):
    try:
        raise ImportError
        from far import Far
    except ImportError:
        ready = True
if ready:
    class Near(Far): pass`);
  const { error, doubts } = classNamed(analysis, "Near");
  expect([error, doubts.map(({ kind }) => kind)]).toEqual([null, ["unknown-base"]]);
});

test("the main block of a package's module makes no import cycle", async () => {
  const analysis = await analyzeFiles({
    "shop/__init__.py": "",
    "shop/base.py": "class Base: pass\nif __name__ == '__main__':\n    from shop.leaf import Leaf",
    "shop/leaf.py": "from shop.base import Base\nclass Leaf(Base): pass",
  });
  expect([orderOf(analysis, "Leaf"), analysis.diagnostics]).toEqual(["Leaf Base object", []]);
});

test("a class that its maker renames has the new name in orders", async () => {
  const analysis = await analyzeSource(`
def sealed(cls):
    class wrapper(cls): pass
    wrapper.__name__ = "Sealed" + cls.__name__
    return wrapper
class Record: pass
class Leaf(sealed(Record)): pass`);
  expect(orderOf(analysis, "Leaf")).toBe("Leaf SealedRecord Record object");
});

test("a list that is sorted in place keeps its items", async () => {
  const source = `${FAMILY}
names = ["run", "extra"]
names.sort()
setattr(Job, names[0], 1)`;
  expect(await owners(source, "Job", "extra run")).toEqual(["Job", "Base"]);
});

test("a Django model keeps its parents' methods, and gets an abstract parent's fields", async () => {
  const source = `
from django.db import models
class Stamped(models.Model):
    created = models.DateTimeField()
    def age(self): pass
    class Meta:
        abstract = True
class Note(Stamped):
    class Meta(Stamped.Meta):
        ordering = ["created"]
class Memo(Note): pass`;
  const names = "save age created Meta DoesNotExist comment_set";
  expect((await owners(source, "Note", names)).join(" ")).toBe(
    "Model Stamped Note Stamped Note nothing?",
  );
  expect(await owners(source, "Memo", "created DoesNotExist")).toEqual(["Note", "Memo"]);
  expect(await owners(source, "Stamped", "Meta")).toEqual(["Stamped"]);
});

test("a Django field is not taken for the value of its attribute", async () => {
  const analysis = await analyzeSource(`
from django.db import models
class Post(models.Model):
    title = models.CharField(max_length=80)
    limit = 3`);
  expect(classNamed(analysis, "Post").attributes.slice(0, 2)).toMatchObject([
    { name: "title", kind: "descriptor", isField: true },
    { name: "limit", kind: "variable" },
  ]);
});

test("a name is no error where the module has already failed to import", async () => {
  const analysis = await analyzeFiles({
    "shop/__init__.py": "",
    "shop/plot.py": `
try:
    raise ImportError
    import far
except ImportError as error:
    raise error
class Plot(far.Base): pass`,
  });
  expect(classNamed(analysis, "Plot").error).toBeNull();
});

test("a name that a half-imported package never mentions may be a compiled module", async () => {
  const { diagnostics } = await analyzeFiles({
    "shop/__init__.py": "from shop.core import *",
    "shop/core.py": "from shop import _speedups\nclass Cart: pass",
  });
  expect(diagnostics).toEqual([]);
});

test.each([
  ["", "Job Base"],
  ["patch.stopall()", "Job? Base"],
])("a patch that is started, and then %j", async (statement, expected) => {
  const source = `${FAMILY}
from unittest.mock import patch
patch.object(Job, "run", 1).start()
${statement}`;
  expect((await owners(source, "Job", "run get_size")).join(" ")).toBe(expected);
});

test("a dataclass whose annotations are not known is in doubt, and no error", async () => {
  const source = `${FAMILY}
from dataclasses import dataclass
class Order:
    size: int = 0
    name: str
meddle(Order.__annotations__)
dataclass(Order)`;
  expect(await owners(source, "Order", "size")).toEqual(["Order?"]);
  expect((await analyzeSource(source)).diagnostics).toEqual([]);
});

test.each([
  ["print(first)", "['a']"],
  ["meddle(first)", null],
  ["meddle([first])", null],
])("what a class shares, after %s", async (statement, expected) => {
  const { timelines } = await analyzeSource(`
from nowhere import meddle
class Cart:
    items = ["a"]
first, second = Cart(), Cart()
${statement}
second.copied = list(second.items)`);
  const second = timelines[0].moments.at(-1).objects.find(({ name }) => name === "second");
  expect(second.attributes[0].text).toBe(expected);
});

test("a __getattr__ that is not entered may add to its class", async () => {
  const source = `
from nowhere import meddle
class Units:
    def __setattr__(self, name, value): setattr(type(self), name, value)
    def __getattr__(self, name):
        self.__setattr__(name, 1)
        return 1
units = Units()
meddle(units)`;
  const analysis = await analyzeFiles({
    "units.py": source,
    "use.py": "from units import units\nclass Ruler:\n    step = units.metre",
  });
  const info = classNamed(analysis, "Units");
  const isInDoubt = (name) => ownerDoubts(analysis.classes, info, name).length > 0;
  expect(["metre", "__getattr__"].map(isInDoubt)).toEqual([true, false]);
});

test("a message tells apart the classes in it that share a name", async () => {
  const { diagnostics } = await analyzeFiles({
    "left.py":
      "class Meta(type): pass\nclass Base(metaclass=Meta): pass\nclass Error(Exception): pass",
    "right.py": `
import left
class Meta(type): pass
class Base(metaclass=Meta): pass
class Both(left.Base, Base): pass
class Error(left.Error): pass
try: pass
except left.Error: pass
except Error: pass`,
  });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/left\.(Base|Meta) and right\.(Base|Meta) clash/),
    expect.stringContaining("catches left.Error, and right.Error inherits"),
  ]);
});

test("a recursion over an unknown value leaves steps for the rest of a hook", async () => {
  const source = `
import os
def size(tree):
    return 1 + size(tree.left) + size(tree.right)
def label(cls):
    cls.label = "sized"
class Base:
    def __init_subclass__(cls):
        size(os.tree)
        label(cls)
class Leaf(Base): pass`;
  expect(await owners(source, "Leaf", "label other")).toEqual(["Leaf", "nothing"]);
});

test("a bound method that is among its own arguments is called back once", async () => {
  const source = `${FAMILY}
import math
found = math.hypot([Other].__sizeof__, Other)
math.hypot(found, Other)`;
  expect(await owners(source, "Job", "run own")).toEqual(["Base", "Job"]);
});

test.each([
  ["", "Base Base Job"],
  ["class Loud(Step):\n    def apply(self, cls): cls.run = 1", "Job? Base Job"],
  ["class Wild(Step):\n    def apply(self, cls): meddle(cls)", "Base? Base? Job?"],
  ["meddle(Step)", "Base? Base? Job?"],
])("isinstance tells which methods an unknown value may have, with %j", async (more, expected) => {
  const source = `${FAMILY}
class Step:
    def apply(self, cls): return cls.__name__
${more}
def prepare(cls, step):
    if isinstance(step, Step):
        step.apply(cls)
prepare(Job, meddle())`;
  expect((await owners(source, "Job", "run get_size own")).join(" ")).toBe(expected);
});

test("in a package, a method of an object in doubt is still its class's", async () => {
  const analysis = await analyzeFiles({
    "kit/__init__.py": "",
    "kit/parts.py": `
from nowhere import meddle
class Token:
    def size(self): pass
class Word(Token): pass
class Parser:
    def accept(self, kind): return kind
parser = Parser()
meddle(parser)
parser.accept(Word)`,
  });
  expect(ownerDoubts(analysis.classes, classNamed(analysis, "Word"), "size")).toEqual([]);
});
