import { expect, test } from "vitest";
import { ProjectText } from "./texts";
import { filesThatMayHold } from "./words";

const PADDING = " ".repeat(10_000);

function mayHold(text, name) {
  const file = new ProjectText("one.py", text, () => {});
  return filesThatMayHold([file], ["Absent", name]).length > 0;
}

test.each([
  ["Base", "Base"],
  ["x = shop.Base_2()", "Base_2"],
  ["class Größe: pass", "Größe"],
  ["class 名前: pass", "名前"],
  ["type('two words', (), {})", "two words"],
])("%s may hold %s", (text, name) => {
  expect(mayHold(text, name)).toBe(true);
  expect(mayHold(PADDING + text, name)).toBe(true);
});

test("a part of a word rules its file out", () => {
  expect(mayHold(`${PADDING}BaseView = MyBase`, "Base")).toBe(false);
});
