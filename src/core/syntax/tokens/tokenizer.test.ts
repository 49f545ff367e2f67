import { expect, test } from "vitest";
import { tokenize } from "./tokenizer";

function types(text: string): string {
  return tokenize(text)
    .map(({ type }) => type)
    .join(" ");
}

function indents(text: string): number[] {
  return tokenize(text)
    .map(({ indent }) => indent)
    .filter((indent) => indent >= 0);
}

test.each([
  ["", "end"],
  ["a **= b // c -> ...", "name **= name // name -> ... newline end"],
  ["a..b", "name . . name newline end"],
  ["if match: # note", "if name : newline end"],
  ["(a,\n b)\nc", "( name , name ) newline name newline end"],
  ["a \\\r\n + 1", "name + number newline end"],
  ["1if.5e-3else 0x_f", "number if number else number newline end"],
  ["rb'a' bad'b'", "string name string newline end"],
  ["\uFEFFa\r\rb\r\n", "name newline name newline end"],
])("%j gives %s", (text, expected) => {
  expect(types(text)).toBe(expected);
});

test("only the first token of a logical line has an indentation", () => {
  expect(indents("a b\n  c\n\n      # note\n \td\n  \fe\n\\\n   f")).toEqual([0, 2, 8, 0, 3]);
});

test("names are normalised, but keep their place in the text", () => {
  expect(tokenize("ﬁn𝐚l")[0]).toMatchObject({ type: "name", text: "final", start: 0, end: 5 });
});

test.each([
  ["a = “b", "invalid character '“' (U+201C)"],
  ["a\u00a0b", "invalid non-printable character U+00A0"],
  ["a \\ b", "unexpected character after line continuation character"],
  ["(a]", "closing parenthesis ']' does not match opening parenthesis '('"],
])("%j holds an error token", (text, message) => {
  expect(tokenize(text).find(({ type }) => type === "error")?.text).toBe(message);
});
