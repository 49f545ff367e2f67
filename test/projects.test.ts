import { describe, expect, test } from "vitest";
import { analyzeFiles, classNamed, orderOf } from "./support/project";

const BASE = "class Base: pass\n";

describe("imports", () => {
  test.each([
    ["relative", { "p/__init__.py": "", "p/a.py": BASE, "p/b.py": "from .a import Base" }],
    [
      "a re-export",
      { "p/__init__.py": "from .a import *", "p/a.py": BASE, "p/b.py": "from p import Base" },
    ],
    ["a src layout", { "r/src/p/__init__.py": BASE, "r/tests/b.py": "from p import Base" }],
    ["a namespace package", { "r/ns/x/a.py": BASE, "r/ns/y/b.py": "from ns.x.a import Base" }],
    ["a climb without packages", { "r/x/a.py": BASE, "r/y/b.py": "from ..x.a import Base" }],
    ["a sibling script", { "r/x/a.py": BASE, "r/x/b.py": "import a\nBase = a.Base" }],
    ["the project before the library", { "r/queue.py": BASE, "r/b.py": "from queue import Base" }],
    [
      "a cycle that works from one end",
      { "r/a.py": `import b\n${BASE}`, "r/b.py": "from a import Base" },
    ],
  ])("%s", async (_, files) => {
    const last = Object.keys(files).at(-1);
    const analysis = await analyzeFiles({
      ...files,
      [last]: `${files[last]}\nclass Leaf(Base): pass`,
    });
    expect(orderOf(analysis, "Leaf")).toBe("Leaf Base object");
    expect(classNamed(analysis, "Leaf").doubts).toEqual([]);
  });

  test("__all__ limits a star import", async () => {
    const analysis = await analyzeFiles({
      "r/a.py": `__all__ = ["Other"]\n${BASE}class Other: pass`,
      "r/b.py": "from a import *\nclass Leaf(Base): pass",
    });
    expect(classNamed(analysis, "Leaf").error?.message).toBe(
      "NameError: name 'Base' is not defined",
    );
  });

  test("a cycle that cannot work gets one message, and the rest loads", async () => {
    const analysis = await analyzeFiles({
      "r/a.py": "from b import B\nclass A(B): pass\nclass Fine: pass",
      "r/b.py": "from a import A\nclass B(A): pass",
    });
    expect(analysis.diagnostics.filter(({ severity }) => severity !== "info")).toMatchObject([
      { code: "circular-import", file: "r/b.py", line: 1 },
    ]);
    expect(orderOf(analysis, "Fine")).toBe("Fine object");
  });

  test("a cycle that cannot work is reported, though a branch is the first to import it", async () => {
    const analysis = await analyzeFiles({
      "r/a.py": "import os\nif os.getenv('x'): import b",
      "r/b.py": "from c import C\nclass B(C): pass",
      "r/c.py": "from b import B\nclass C(B): pass",
    });
    expect(analysis.diagnostics).toContainEqual(
      expect.objectContaining({ code: "circular-import", file: "r/c.py" }),
    );
  });
});

describe("what the source does not settle", () => {
  test.each([
    ["a condition", "import os\nif os.getenv('x'): B = dict\nelse: B = list\nclass Leaf(B): pass"],
    [
      "a loop",
      "import os\nbases = []\nfor _ in os.listdir(): bases.append(dict)\nclass Leaf(*bases): pass",
    ],
    ["a missing module", "from elsewhere import B\nclass Leaf(B): pass"],
    ["a star import", "from elsewhere import *\nclass Leaf(B): pass"],
    ["endless recursion", "def make(): return make()\nclass Leaf(make()): pass"],
    ["an endless loop", "def make():\n while True: pass\nclass Leaf(make()): pass"],
    [
      "mro()",
      "class M(type):\n def mro(cls): return [cls, object]\nclass Leaf(object, dict, metaclass=M): pass",
    ],
    [
      "an optional import",
      "try:\n import gone\n B = gone.B\nexcept ImportError: pass\nclass Leaf(B): pass",
    ],
    ["new bases", "class A: pass\nclass Leaf(A): pass\nA.__bases__ = (dict,)"],
    ["a relative import", "from . import json\nclass Leaf(json.Field): pass"],
    ["an assumed import", "class Leaf(ABC): pass"],
    ["an alias of one", "B = ABC\nclass Leaf(B): pass"],
  ])("%s gives a doubt and no error", async (_, text) => {
    const leaf = classNamed(await analyzeFiles({ "main.py": text }), "Leaf");
    expect(leaf.error).toBeNull();
    expect(leaf.doubts).not.toEqual([]);
  });

  test("a class under an unknown condition is still certain", async () => {
    const analysis = await analyzeFiles({ "main.py": "if input():\n class Leaf(dict): pass" });
    expect(classNamed(analysis, "Leaf").doubts).toEqual([]);
  });
});

test("each use of a factory has its own class, and an unused one is shown once", async () => {
  const analysis = await analyzeFiles({
    "main.py": `
def wrap(base):
    class Wrapped(base): pass
    return Wrapped
def unused():
    class Local(set): pass
class First(wrap(dict)): pass
class Second(wrap(list)): pass`,
  });
  expect(orderOf(analysis, "First")).toBe("First Wrapped dict object");
  expect(orderOf(analysis, "Second")).toBe("Second Wrapped list object");
  expect(orderOf(analysis, "Local")).toBe("Local set object");
});

describe("Python 2", () => {
  const DIAMOND = "class A: pass\nclass B(A): pass\nclass C(A): pass\nclass D(B, C): pass\n";
  test.each([
    [DIAMOND, "D", "D B A C"],
    [`${DIAMOND}class N(D, object): pass`, "N", "N D B A C object"],
    [`${DIAMOND}class E(A, B, A): pass`, "E", "E A B"],
    [`__metaclass__ = type\n${DIAMOND}`, "D", "D B C A object"],
    ["class A:\n __metaclass__ = type\nclass B(A): pass", "B", "B A object"],
  ])("%j orders %s as %s", async (text, name, order) => {
    expect(orderOf(await analyzeFiles({ "main.py": text }, 2), name)).toBe(order);
  });
});

test("a nested class that fails takes the class around it along", async () => {
  const analysis = await analyzeFiles({ "main.py": "class Outer:\n class Inner(bool): pass" });
  expect(classNamed(analysis, "Outer").error?.message).toBe(
    "TypeError: type 'bool' is not an acceptable base type",
  );
});
