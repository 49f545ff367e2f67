import { expect, test } from "vitest";
import { depthFirst } from "./depthFirst";

const ORDERS: Record<string, string[]> = { A: ["A"], B: ["B", "A"], C: ["C", "A"] };

test.each([
  [[], []],
  [["B"], ["B", "A"]],
  [
    ["B", "C"],
    ["B", "A", "C"],
  ],
  [
    ["A", "B"],
    ["A", "B"],
  ],
])("the bases %j give %j", (bases, order) => {
  expect(depthFirst<string>(bases, (base) => ORDERS[base] ?? [])).toEqual(order);
});
