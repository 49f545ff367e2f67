import fc from "fast-check";
import { expect, test } from "vitest";
import { anyProgram, keepsItsRun, keptRuns, withStatement } from "./support/reruns";
import { search } from "./support/search";

/** Only a large project has its statements swapped. */
const PADDING = Object.fromEntries(Array.from({ length: 101 }, (_, at) => [`pad/p${at}.py`, ""]));

const SHOP = {
  ...PADDING,
  "base.py": `
import abc, enum, other
LIMIT = 3
KIND = "plain"
def spare(): pass
class Counting(type):
    def __new__(meta, name, bases, names):
        names["listed"] = list(names)
        return super().__new__(meta, name, bases, names)
class Base:
    size = 1
    mode = "a"
    def save(self):
        return 3
    def load(self):
        return 4
class Shape(abc.ABC):
    @abc.abstractmethod
    def area(self): pass
    # shape
class Counted(metaclass=Counting):
    one = 1
class Colour(enum.Enum):
    RED = 1
class Hooked:
    def __init_subclass__(cls): cls.seen = 1
class Late: pass
class Listed: pass
class Moved: pass
class Spare(Base):
    size = 2
Twice = Base
# end
Twice = Late
Late.__init_subclass__ = classmethod(lambda cls: setattr(cls, "late", 1))
Moved.__bases__ = (Base,)
class After: pass
other.Patched = dict
`,
  "other.py": "class Far: pass\nclass Patched: pass",
  "cart.py": `
import base
from base import Base, Shape
class Cart(Base if base.KIND == "plain" else dict):
    mode = Base.mode
    if hasattr(Base, "sought"):
        found = 1
class Square(Shape): pass
Base.patched = 1
for heir in base.Listed.__subclasses__():
    heir.found = 1
`,
};

test.each([
  ["a new method", "    def load", "    def check(self, deep=False): pass\n    def load"],
  ["a new property", "    size", "    @property\n    def total(self): return 1\n    size"],
  ["a method less", "    def load(self):\n        return 4\n", ""],
  ["a method's new name", "def load", "def loads"],
  ["a default that is a name", "save(self)", "save(self, most=LIMIT)"],
  ["a value that is a name", "size = 1", "size = LIMIT"],
  ["a method of an abstract class", "# shape", "def side(self): pass"],
  ["a new class", "# end", "class New: pass"],
  ["a new subclass", "# end", "class New(Base, Exception):\n    def save(self): super().save()"],
  ["a subclass of another module's class", "# end", "class New(other.Far): pass"],
  ["a class in a new class", "# end", "class New:\n    class Meta(Base): pass"],
  ["a half-typed class", "# end", "class New(Ba"],
  ["a class less", "class Spare(Base):\n    size = 2\n", ""],
  ["a new base of a class that nothing uses", "Spare(Base)", "Spare(dict)"],
  ["a constant that nothing has read", "size = 1", "size = [1, 2]"],
  ["a new function", "def spare", "def extra(): pass\ndef spare"],
  ["a module's constant", "LIMIT = 3", "LIMIT = 4"],
  ["a half-typed name", "    size", "    tot\n    size"],
  ["a half-typed assignment", "    size", "    total =\n    size"],
])("a large project's run outlasts %s", async (_, from, to) => {
  expect(await keepsItsRun(SHOP, from, to)).toBe(true);
});

test.each([
  ["a constant that a subclass has read", 'mode = "a"', 'mode = "b"'],
  ["a constant that chooses a base", '"plain"', '"rich"'],
  ["a name that was sought in vain", "    size", "    sought = 1\n    size"],
  ["a name that another module sets", "    size", "    patched = 2\n    size"],
  ["a name that is bound twice", "    size", "    def save(self): pass\n    size"],
  ["a name that hides a built-in", "LIMIT = 3", "list = 3"],
  ["a hook", "    size", "    def __init_subclass__(cls): cls.seen = 1\n    size"],
  ["slots", "    size", "    __slots__ = ('size',)\n    size"],
  ["an abstract method", "# shape", "@abc.abstractmethod\n    def side(self): pass"],
  ["a member that a metaclass lists", "one = 1", "one = 1\n    two = 2"],
  ["a member of an enum", "RED = 1", "RED = 1\n    BLUE = 2"],
  ["a value that is worked out", "size = 1", "size = LIMIT + 1"],
  ["a value that is bound further down", "size = 1", "size = After"],
  ["a subclass that a hook sees", "# end", "class New(Hooked): pass"],
  ["a subclass that a later hook does not see", "# end", "class New(Late): pass"],
  ["a subclass that a metaclass makes", "# end", "class New(Counted): pass"],
  ["a subclass that another module lists", "# end", "class New(Listed): pass"],
  ["a subclass of a class that gets other bases", "# end", "class New(Moved): pass"],
  ["a base whose name is bound again", "# end", "class New(Twice): pass"],
  ["a base that is bound further down", "# end", "class New(After): pass"],
  ["a base that is replaced in its module", "# end", "class New(other.Patched): pass"],
  ["a class that Python rejects", "# end", "class New(Base, Spare): pass"],
  ["a decorated class", "# end", "@print\nclass New: pass"],
  ["a base", "class Base:", "class Base(dict):"],
])("a large project's module is run again after an edit of %s", async (_, from, to) => {
  expect(await keepsItsRun(SHOP, from, to)).toBe(false);
});

const STATEMENTS = [
  "def NAME(self): pass",
  "def NAME(self, more=1):\n    self.OTHER = super().NAME()",
  "@property\ndef NAME(self): return 1",
  "@classmethod\ndef NAME(cls): cls.OTHER = 1",
  "NAME = None",
  "NAME = ['OTHER']",
  "NAME = {'OTHER': 1}",
  "NAME",
  "NAME =",
  "def NAME(",
  '"text"',
  "NAME = CLASS",
  "NAME = (OTHER, CLASS)",
  "def NAME(self, more=OTHER): pass",
  "class NAME: pass",
  "class NAME(CLASS): pass",
  "class NAME(CLASS, OTHER): pass",
  "class NAME(OTHER.CLASS): pass",
  "class NAME(CLASS):\n    OTHER = CLASS\n    def __init__(self): super().__init__()",
  "class NAME(OTHER",
];
const SPECIAL_NAMES = "__init__ __eq__ __hash__ __slots__ __getattr__ __all__ __doc__ __private";

/** Adds a statement, with a name that is new or one that the program uses, or takes a line away. */
function edited(text, allText, [kind, place, choice, other]) {
  const lines = text.split("\n");
  if (kind % 5 === 0) return lines.toSpliced(place % lines.length, 1).join("\n");
  const pool = [`fresh${choice % 3}`, SPECIAL_NAMES, allText, allText][kind % 4];
  const names = pool.match(/[a-z_]\w*/gi) ?? ["name"];
  const classes = allText.match(/(?<=class )\w+/g) ?? ["object"];
  const statement = STATEMENTS[other % STATEMENTS.length]
    .replaceAll("CLASS", classes[choice % classes.length])
    .replaceAll("NAME", names[choice % names.length])
    .replaceAll("OTHER", names[other % names.length]);
  return withStatement(text, place, statement);
}

test("after statements come and go in a large project, the result is that of a fresh run", async () => {
  const edits = fc.array(fc.array(fc.nat(), { minLength: 5, maxLength: 5 }), { maxLength: 6 });
  let kept = 0;
  const holds = async (original, all) => {
    const allText = Object.values(original).join("\n");
    kept += await keptRuns(original, all, (text, edit) => edited(text, allText, edit), PADDING);
  };
  await fc.assert(fc.asyncProperty(anyProgram(), fc.noBias(edits), holds), search(23, 100));
  expect(kept).toBeGreaterThan(60);
});
