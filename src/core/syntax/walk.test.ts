import { expect, test } from "vitest";
import { expressionOf } from "../../../test/support/syntaxTree";
import { parse } from "./parse";
import { assignedTargets, dottedName, spanOf, visitScope } from "./walk";

test("a scope includes its blocks, but not the bodies of its definitions", () => {
  const kinds: string[] = [];
  const { body } = parse("try:\n if a: import b\nexcept:\n class C: pass\nfinally: del d");
  visitScope(body, ({ kind }) => kinds.push(kind));
  expect(kinds).toEqual(["try", "if", "import", "class", "delete"]);
});

test.each([
  ["a, [b.c, *d] = e = f", ["a", "b.c", "d", "e"]],
  ["for a, b in c: d = 1", ["a", "b"]],
  ["with a as b, c: pass", ["b"]],
  ["a(b)", []],
])("%j assigns to %j", (source, names) => {
  expect(parse(source).body.flatMap(assignedTargets).map(dottedName)).toEqual(names);
});

test("a chain with a call in it has no dotted name", () => {
  expect(dottedName(expressionOf("a().b"))).toBeNull();
});

test("spans count lines and columns from 1", () => {
  expect(spanOf(parse("a\r\nbc\nd"), { start: 4, end: 7 })).toEqual({
    line: 2,
    column: 2,
    endLine: 3,
    endColumn: 2,
  });
});
