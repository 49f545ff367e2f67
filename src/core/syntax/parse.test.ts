import { expect, test } from "vitest";
import { parse } from "./parse";

test.each<[string, object]>([
  ["a = b = 1", { kind: "assign", targets: [{ name: "a" }, { name: "b" }], value: { value: 1 } }],
  ["a: int", { kind: "assign", annotation: { name: "int" }, value: null }],
  ["a //= 2", { kind: "augment", operator: "//" }],
  ["del a, (b, c)", { targets: [{ name: "a" }, { name: "b" }, { name: "c" }] }],
  ["import a.b as c", { names: [{ name: "a.b", alias: "c" }] }],
  ["from ....a import *", { level: 4, module: "a", names: [{ name: "*" }] }],
  ["type A[T] = list[T]", { kind: "typeAlias", name: "A" }],
  ["match(type).case = 1", { kind: "assign" }],
  ["with (a as b, c): pass", { items: [{ target: { name: "b" } }, { target: null }] }],
  ["with (a, b) as c: pass", { items: [{ value: { kind: "tuple" } }] }],
  ["if a: b\nelif c: d\nelse: e", { branches: [{}, {}], otherwise: [{}] }],
  ["try: a\nexcept* B as c: d\nfinally: e", { handlers: [{ name: "c" }], cleanup: [{}] }],
  ["match a:\n case B(c, d=[_, *e], f=G.H) as i: pass", { cases: [{ captures: ["c", "e", "i"] }] }],
  [
    "@mark\nclass A[T](B, metaclass=M): pass",
    { start: 6, decorators: [{}], typeParameters: ["T"], args: [{}, { name: "metaclass" }] },
  ],
  [
    "async def f(a, /, b, *c, d, **e): yield",
    {
      isAsync: true,
      isGenerator: true,
      parameters: ["positionalOnly", "positional", "rest", "keywordOnly", "keywords"].map(
        (kind) => ({ kind }),
      ),
    },
  ],
  ["def f():\n def g():\n  yield\n  class A: pass", { isGenerator: false, holdsClass: true }],
])("reads %j", (source, statement) => {
  expect(parse(source)).toMatchObject({ body: [statement], problems: [] });
});

test.each([
  "print 'a', b",
  "exec code in names",
  "a <> b",
  "`a`",
  "0777",
  "10L",
  "ur'a'",
  "raise Error, 'a'",
  "def f((a, b)): pass",
  "if a:\n\tb\n        c",
])("%j is flagged as Python 2", (source) => {
  expect(parse(source).problems).toMatchObject([{ validInPython2: true }]);
});

test("lines start after each kind of line break", () => {
  expect([...parse("a\r\nb\rc\n").lineStarts]).toEqual([0, 3, 5, 7]);
});

function depthOf(tree: object): number {
  let depth = 0;
  for (let level = [tree]; level.length > 0; depth++) {
    const children: unknown[] = level.flatMap((node) => Object.values(node));
    level = children.filter((child) => typeof child === "object" && child !== null);
  }
  return depth;
}

function numbered(count: number, write: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => write(index)).join("");
}

const MANY = 50_000;
const EXTREMES = {
  "nested brackets": "(".repeat(MANY) + ")".repeat(MANY),
  "unclosed brackets": "a = [\n".repeat(5_000),
  "nested blocks": numbered(
    10_000,
    (level) => `${"\t".repeat(level >> 3)}${" ".repeat(level & 7)}if a:\n`,
  ),
  "nested broken blocks": numbered(2_000, (level) => `${" ".repeat(level)}class\n`),
  "a sum": `1${"+1".repeat(100_000)}`,
  "a power": `1${"**-1".repeat(MANY)}`,
  attributes: `a${".b".repeat(MANY)}`,
  calls: `a${"()".repeat(MANY)}`,
  "chains in brackets": `${"(".repeat(150)}a${`${".b".repeat(300)})`.repeat(150)}`,
  "operators in brackets": `${"a or a and a < a | a ^ a & a << a + a * (".repeat(199)}a${")".repeat(199)}`,
  negations: `${"not ".repeat(MANY)}a`,
  lambdas: `${"lambda a=".repeat(MANY)}1`,
  conditionals: `${"a if b else ".repeat(MANY)}c`,
  "nested f-strings": `${"f'{".repeat(MANY)}a${"}'".repeat(MANY)}`,
  "brackets in f-strings": `${`f'{${"[".repeat(190)}`.repeat(100)}a${`${"]".repeat(190)}}'`.repeat(100)}`,
  branches: `if a: b\n${"elif a: b\n".repeat(MANY)}`,
  keywords: `f(${numbered(MANY, (index) => `a${index}=1,`)})`,
  parameters: `def f(${numbered(MANY, (index) => `a${index},`)}): pass`,
};

test.each(Object.entries(EXTREMES))("an extreme of %s keeps the tree shallow", (_, source) => {
  const { body } = parse(`${source}\nclass After: pass`);
  expect(body.at(-1)).toMatchObject({ name: "After" });
  // A node and the list that holds it count as a level each.
  expect(depthOf(body)).toBeLessThan(2_000);
});
