import fc from "fast-check";
import { expect, it } from "vitest";
import { changedLines } from "./changedLines";

it("leaves the lines around a change alone", () => {
  expect(changedLines("a\nb\n", "a\nx\nb\n")).toEqual({ start: 2, end: 2, text: "x\n" });
});

it("always turns the one text into the other", () => {
  const texts = fc.string({ unit: fc.constantFrom("a", "b", "\n") });
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      const { start, end, text } = changedLines(before, after);
      expect(before.slice(0, start) + text + before.slice(end)).toBe(after);
    }),
  );
});
