import { expect, test } from "vitest";
import { linearize, merge } from "./c3";

/** Each letter is a class. */
function mergeLetters(...lists: string[]): ReturnType<typeof merge<string>> {
  return merge(lists.map((list) => list.split("")));
}

test.each([
  [[], ""],
  [["BAO", "CAO", "BC"], "BCAO"],
  [["KABCO", "LDBEO", "MDAO", "KLM"], "KLMDABCEO"],
])("%j merges to %j", (lists, order) => {
  expect(mergeLetters(...lists)).toEqual({ ok: true, order: order.split("") });
});

test("a failure names each blocked head once", () => {
  expect(mergeLetters("AXYO", "BYXO", "CXO", "ABC")).toMatchObject({
    ok: false,
    heads: ["X", "Y"],
  });
});

test("a base may not come before its own subclass", () => {
  const orderOf = (base: string): string[] => (base === "B" ? ["B", "A"] : ["A"]);
  expect(linearize(["B", "A"], orderOf)).toEqual({ ok: true, order: ["B", "A"] });
  expect(linearize(["A", "B"], orderOf)).toMatchObject({ ok: false, heads: ["A", "B"] });
});

test("a single base passes its order on", () => {
  expect(linearize([1], () => [1, 0])).toEqual({ ok: true, order: [1, 0] });
});
