import { expect, test } from "vitest";
import { expressionOf } from "../../../../test/support/syntaxTree";
import type { Expression } from "../tree";
import { childExpressions } from "../walk";

function outline(node: Expression): string {
  if (node.kind === "name") return node.name;
  const operator = "operator" in node ? node.operator : node.kind;
  const label = "operators" in node ? node.operators.join() : operator;
  return `(${[label, ...childExpressions(node).map(outline)].join(" ")})`;
}

test.each([
  ["a + b * c - d", "(+,- a (* b c) d)"],
  ["-a ** -b", "(- (** a (- b)))"],
  ["a | b ^ c & d << e", "(| a (^ b (& c (<< d e))))"],
  ["a or not b and c", "(or a (and (not b) c))"],
  ["a not in b is not c", "(not in,is not a b c)"],
  ["a if b else c if d else e", "(conditional b a (conditional d c e))"],
  [
    "a.b(c, *d, e=f)[g:h, ::i]",
    "(subscript (call (attribute a) c d f) (tuple (slice g h) (slice i)))",
  ],
  ["(a), (), (b,)", "(tuple a (tuple) (tuple b))"],
  ["{a: b, **c}, {*d}", "(tuple (dict a b c) (set (* d)))"],
  ["{a: b for a in c if d}", "(comprehension c d (tuple a b))"],
  ["lambda a, *, b=c: (d := a)", "(lambda (named a))"],
])("%s groups as %s", (source, expected) => {
  expect(outline(expressionOf(source))).toBe(expected);
});

test("a range covers the brackets of its operands", () => {
  expect(expressionOf("(a + b) * (c)")).toMatchObject({ start: 0, end: 13 });
});
