import { describe, expect, test } from "vitest";
import { causesOf } from "../src/core/queries/diff/causes";
import { compareClasses } from "../src/core/queries/diff/compare";
import { analyze } from "./support/analyze";

type Code = string | Record<string, string>;

async function compare(...sides: [Code, Code]): Promise<{ changes: string[]; causes: string[] }> {
  const classesOf = async (code: Code) => {
    const texts = typeof code === "string" ? { "main.py": code } : code;
    const files = Object.entries(texts).map(([path, text]) => ({ path, text }));
    return (await analyze({ files, python: 3 })).classes;
  };
  const [before, after] = [await classesOf(sides[0]), await classesOf(sides[1])];
  const changes = compareClasses(before, after);
  return {
    changes: changes.map((change) =>
      [
        change.kind,
        change.classId,
        "attribute" in change && change.attribute,
        change.doubts.length > 0 && "?",
      ]
        .filter(Boolean)
        .join(" "),
    ),
    causes: causesOf(changes, before, after).map(({ sentence }) => sentence),
  };
}

const MIXINS = `
class View:
    def dispatch(self): pass
class Auth(View):
    def dispatch(self): super().dispatch()
class Cache(View):
    def dispatch(self): pass
`;

describe("causes", () => {
  test("a swap of bases stops a method", async () => {
    const heir = "class W(V): pass\n";
    const { causes } = await compare(
      `${MIXINS}class V(Auth, Cache): pass\n${heir}`,
      `${MIXINS}class V(Cache, Auth): pass\n${heir}`,
    );
    expect(causes).toEqual([
      "Auth.dispatch no longer runs in 2 classes.",
      "dispatch moved from Auth to Cache in 2 classes.",
      "The order of 2 classes changed: Cache now comes before Auth.",
    ]);
  });

  test("a dropped super() changes the chain alone", async () => {
    expect(await compare(MIXINS, MIXINS.replace("super().dispatch()", "pass"))).toEqual({
      changes: ["chain main.Auth dispatch"],
      causes: ["View.dispatch no longer runs in Auth."],
    });
  });

  test("a class that fails has no other change", async () => {
    const { changes } = await compare(
      `${MIXINS}class V(Auth, View): pass`,
      `${MIXINS}class V(View, Auth): pass`,
    );
    expect(changes).toEqual(["fails main.V"]);
  });

  test("names that come and go together share a sentence", async () => {
    const { causes } = await compare(
      "class A:\n  x = y = 1\nclass B: pass",
      "class A:\n  z = 1\nclass C: pass",
    );
    expect(causes).toEqual([
      "x and y of A are gone from A.",
      "B is gone.",
      "A.z is new in A.",
      "C is new.",
    ]);
  });

  test("a class that gives way to one that cannot be followed may still exist", async () => {
    const { changes } = await compare(
      "class A: pass\nclass B(A): pass",
      "from far import A\nclass B(A): pass",
    );
    expect(changes).toEqual(["order main.B ?", "removed main.A ?"]);
  });

  test("an unknown base leaves a doubt", async () => {
    const code = (name: string): string =>
      `from far import Far\nclass A:\n  ${name} = 1\nclass B(Far, A): pass`;
    expect((await compare(code("x"), code("y"))).changes).toEqual([
      "owner main.A x",
      "owner main.A y",
      "owner main.B x ?",
      "owner main.B y ?",
    ]);
  });
});

describe("no change", () => {
  test("moved lines and edited bodies", async () => {
    const edited = `\n\n${MIXINS.replace("super().dispatch()", "print(1); return super().dispatch()")}`;
    expect((await compare(MIXINS, edited)).changes).toEqual([]);
  });

  test("a base that moved to another module", async () => {
    const heir = "class V(Auth, Cache): pass\n";
    const split = { "mixins.py": MIXINS, "main.py": `from mixins import *\n${heir}` };
    expect((await compare(MIXINS + heir, split)).changes).toEqual([]);
  });

  test("a renamed package with namesakes", async () => {
    const tree = (root: string): Code => ({
      [`${root}/__init__.py`]: "class A: x = 1",
      [`${root}/more.py`]: "from . import A as Base\nclass A(Base): x = 2",
    });
    expect((await compare(tree("old"), tree("new"))).changes).toEqual([]);
  });
});

describe("values", () => {
  const long = "'a long text', ".repeat(60);
  test.each([
    ["x = ['a', 'b']", 'x = [\n    "a",  # first\n    "b",\n  ]', []],
    ["x = far(size = 1.0)", "x = far(\n size=1.00,\n)", []],
    ["x = 60 * 60", "x = 3600", []],
    ["x = {1, 2}", "x = {2, 1}", []],
    ["x = lambda self: 1", "x = lambda self: 2", []],
    ["def x(self, a='b'): pass", 'def x(self, a="b"): return 1', []],
    ["x = far(a=1, b=2)", "x = far(b=2, a=1)", []],
    ["class P: pass\n  x = None", "class P: pass\n  x = P()", ["value main.A x"]],
    ["if far.on: x = 1\n  else: x = 2", "if far.on: x = 3\n  else: x = 2", ["value main.A x ?"]],
    ["if far.on: x = 1\n  else: x = 2", "if far.on: x = 1\n  else: x = 3", ["value main.A x ?"]],
    ["x = 1", "x = True", ["value main.A x"]],
    ["x = 1", "x = 1.0", ["value main.A x"]],
    [`x = [${long}1]`, `x = [${long}2]`, ["value main.A x"]],
    [`x = far(${long}1)`, `x = far(${long}2)`, ["value main.A x"]],
    ["x = far.one", "x = far.other", ["value main.A x ?"]],
    ["def x(self): pass", "def x(self, a): pass", ["value main.A x"]],
    [`def x(self, a=(${long}1)): pass`, `def x(self, a=(${long}2)): pass`, ["value main.A x"]],
    ["def x(self): pass", "@property\n  def x(self): pass", ["value main.A x"]],
  ])("case %#", async (before, after, expected) => {
    const start = "import far\nclass A:\n  ";
    expect((await compare(start + before, start + after)).changes).toEqual(expected);
  });

  test("a constant that changes elsewhere", async () => {
    const code = (size: number): string => `SIZE = ${size}\nclass A: x = SIZE\nclass B(A): pass`;
    expect((await compare(code(1), code(2))).causes).toEqual([
      "A.x changed from 1 to 2 in 2 classes.",
    ]);
  });
});
