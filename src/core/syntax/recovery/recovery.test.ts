import { expect, test } from "vitest";
import { definitionsOf, lostDefinitions } from "../../../../test/support/damage";
import { parse } from "../parse";
import type { ParsedFile } from "../tree";
import { spanOf } from "../walk";
import sample from "../../../../test/support/syntaxSample.py?raw";

const BEFORE = 'class A:\n    """First."""\n    def first(self): pass\n';
const AFTER = '\n    def second(self):\n        """Second."""\nclass Z(A):\n    """Last."""\n';

function paths(file: ParsedFile): string[] {
  return definitionsOf(file).map(({ path }) => path);
}

function problems(file: ParsedFile): [number, string][] {
  return file.problems.map((problem) => [spanOf(file, problem).line, problem.message]);
}

test.each([
  ["    class B(", "'(' was never closed"],
  ["    class ", "expected a name for the class"],
  ["    class B", "expected ':'"],
  ["    class B:", "expected an indented block after class definition"],
  ["    async def f(self):", "expected an indented block after function definition"],
  ["    def f(self,", "'(' was never closed"],
  ["    def f\n        self,\n    ):\n        return", "expected '('"],
  ["    x = [1,", "'[' was never closed"],
  ["    x = 'a", "unterminated string literal"],
  ["    x = f'{a", "unterminated string literal"],
  ['    """Half\n    of it.', "unterminated triple-quoted string literal"],
  ["    '''Half", "unterminated triple-quoted string literal"],
  ["    x = 1)", "unmatched ')'"],
  ["  x = 1", "unindent does not match any outer indentation level"],
  ["      x = 1", "unexpected indent"],
  ["@property", "this line is indented less than the block around it"],
  ["    @property\n    x = 1", "a decorator needs a function or a class under it"],
  ["    if x ==\n        pass\n    else:\n        pass", "invalid syntax"],
])("%j gives one problem and costs nothing else", (line, message) => {
  const file = parse(BEFORE + line + AFTER);
  expect(problems(file)).toEqual([[4, message]]);
  expect(paths(file)).toEqual(expect.arrayContaining(["A", "A.first", "A.second", "Z"]));
});

test.each([
  ["if a:", "elif"],
  ["if a:", "else"],
  ["try:", "except E as"],
  ["for a in b:", "else"],
])("under %j, a half-typed %j keeps the classes of both clauses", (header, clause) => {
  const file = parse(`${header}\n  class A: pass\n${clause}\n  class B: pass`);
  expect(paths(file)).toEqual(["A", "B"]);
  expect(problems(file).map(([line]) => line)).toEqual([3]);
});

test("a half-typed header keeps what it has, and its body", () => {
  expect(parse("class B(A,\n    size = 1\n    def f(self, x,\n        pass").body).toMatchObject([
    {
      broken: true,
      args: [{ value: { name: "A" } }],
      body: [{ kind: "assign" }, { parameters: [{ name: "self" }, { name: "x" }] }],
    },
  ]);
});

test("the methods under a half-typed keyword do not go to the class before it", () => {
  expect(paths(parse(`${BEFORE}cla${AFTER}`))).not.toContain("A.second");
});

test("separate faults are each reported", () => {
  const file = parse("class A(\nclass B(\nx = 1\ny = = 2\n");
  expect(problems(file).map(([line]) => line)).toEqual([1, 2, 4]);
});

test("a fault elsewhere does not turn the code in a string into classes", () => {
  expect(paths(parse('a = """\nclass Text:\n"""\nb = (\nclass A: pass'))).toEqual(["A"]);
});

test("no line of the sample, cut at any column, costs another class or method", () => {
  const whole = parse(sample);
  const lines = sample.split("\n");
  const losses = lines.flatMap((line, index) =>
    Array.from(line, (_, column) => line.slice(0, column))
      .filter((cut) => cut.trim() !== "")
      .filter(
        (cut) =>
          lostDefinitions(whole, parse(lines.with(index, cut).join("\n")), index + 1).length > 0,
      ),
  );
  expect(losses).toEqual([]);
});
