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
      "z of A is new in A.",
      "C is new.",
    ]);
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
