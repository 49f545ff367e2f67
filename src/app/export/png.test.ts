import { expect, test } from "vitest";
import { pngScale } from "./png";

test("doubles a picture where a canvas has the room", () => {
  expect(pngScale({ width: 800, height: 600 })).toBe(2);
  expect(pngScale({ width: 16_384, height: 600 })).toBe(1);
  expect(pngScale({ width: 8000, height: 8000 })).toBe(1.25);
});

test.each([
  { width: 20_000, height: 100 },
  { width: 12_000, height: 12_000 },
])("names the size and the way out for $width by $height", (size) => {
  expect(() => pngScale(size)).toThrow(new RegExp(`${size.width} × ${size.height}.*SVG`));
});
