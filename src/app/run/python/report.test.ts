import fc from "fast-check";
import { expect, test } from "vitest";
import { readReport } from "./report";

const FILES = [{ path: "main.py", text: "class A: pass" }];
const ROOT = {
  name: "object",
  module: "builtins",
  qualname: "object",
  made: null,
  bases: [],
  mro: [0],
  metaclass: 0,
  attributes: [],
  isWhole: true,
};
const made = { file: "main.py", line: 1, name: "A" };
const A = { ...ROOT, name: "A", made, bases: [0], mro: [1, 0] };
const OBJECT = { name: "a", aliases: [], cls: 1, isWhole: true, attributes: [] };
const REPORT = { classes: [ROOT, A], objects: [OBJECT], isCut: false, error: null };

function read(changes: object): unknown {
  return readReport(JSON.stringify({ ...REPORT, ...changes }), FILES);
}

test("keeps a sound report, without any field that it does not know", () => {
  expect(read({ extra: 1, classes: [ROOT, { ...A, extra: 1 }] })).toEqual(REPORT);
});

test("gives no place to a class from outside the workspace", () => {
  const classes = [ROOT, { ...A, made: { ...made, file: "other.py" } }];
  expect(read({ classes })).toMatchObject({ classes: [ROOT, { made: null }] });
});

test.each<[string, object]>([
  ["a class that is its own base", { classes: [ROOT, { ...A, bases: [1] }] }],
  ["a cycle of bases", { classes: [{ ...ROOT, bases: [1] }, A] }],
  ["an order with a missing class", { classes: [ROOT, { ...A, mro: [1, 2] }] }],
  ["an empty order", { classes: [ROOT, { ...A, mro: [] }] }],
  ["a position that is a fraction", { classes: [ROOT, { ...A, metaclass: 0.5 }] }],
  ["an endless name", { classes: [ROOT, { ...A, name: "x".repeat(5000) }] }],
  ["an unknown kind", { classes: [ROOT, { ...A, attributes: [{ name: "x", kind: "odd" }] }] }],
  ["an object of no class", { objects: [{ ...OBJECT, cls: -1 }] }],
  ["too many objects", { objects: Array.from({ length: 101 }, () => OBJECT) }],
  ["a traceback that is no text", { error: { traceback: {}, advice: "" } }],
])("refuses %s", (_, changes) => {
  expect(read(changes)).toMatch(/cannot be used/);
});

test("refuses any other text", () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json()), (text) => {
      expect(readReport(text, FILES)).toMatch(/cannot be used/);
    }),
  );
});
