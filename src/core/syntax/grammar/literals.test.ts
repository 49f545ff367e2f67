import { expect, test } from "vitest";
import { expressionOf } from "../../../../test/support/syntaxTree";

test.each([
  ["1_000", 1000],
  ["0x1e", 30],
  ["00", 0],
  [`'a' "b"`, "ab"],
  [String.raw`'\x41\u00e9\U0001F600\101\0\a\q\''`, "Aé😀A\0\x07\\q'"],
  [String.raw`r'\n\''`, String.raw`\n\'`],
  ["'''a\r\nb\\\r\nc'''", "a\nbc"],
  ["f'{{a}}'", "{a}"],
])("%s is the constant %j", (source, value) => {
  expect(expressionOf(source)).toMatchObject({ kind: "constant", value });
});

test.each([
  ["1e3", "float"],
  ["1.", "float"],
  ["09j", "complex"],
  ["9007199254740993", "int"],
  [String.raw`b'\u' B'b'`, "bytes"],
])("%s is some %s", (source, type) => {
  expect(expressionOf(source)).toMatchObject({ kind: "opaque", type });
});

test.each([
  ["f'a{b}c'", ["a", { name: "b" }, "c"], true],
  ["f'{d['k']}'", ["", { kind: "subscript" }, ""], true],
  ["f'{f'{a}'}'", ["", { kind: "template" }, ""], true],
  ["f'{a != b}'", ["", { kind: "compare" }, ""], true],
  ["f'{a!r:>{width}}'", ["", { name: "a" }, ""], false],
  ["f'{a = }'", ["", { name: "a" }, ""], false],
  ["f'{a # note\n}'", ["", { name: "a" }, ""], false],
  ["t'{a}'", ["", { name: "a" }, ""], false],
  ["t'a'", ["a"], false],
])("%s is a template", (source, parts, plain) => {
  expect(expressionOf(source)).toMatchObject({ kind: "template", parts, plain });
});
