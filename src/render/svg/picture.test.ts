import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DIAMOND, figureFor, MIXED, parseSvg, textsIn } from "../../../test/support/figures";
import { HOSTILE_TEXTS, hostileSource } from "../../../test/support/hostile";
import { visible } from "../figure/characters";
import { PALETTE } from "../figure/palette";
import { svgPicture } from "./picture";

const ELEMENTS = ["svg", "title", "defs", "marker", "style", "g", "rect", "path", "text", "tspan"];

function badges(svg: string, kind: string): (string | null)[] {
  return [...parseSvg(svg).getElementsByTagName("g")]
    .filter((group) => group.getAttribute("class") === `badge ${kind}`)
    .map(({ textContent }) => textContent);
}

test("numbers the orders that are shown, as far as playback has reached", async () => {
  const figure = await figureFor(DIAMOND, "Ledger");
  expect(badges(svgPicture(figure).text, "depthFirst")).toEqual(["1", "2", "3", "4"]);
  const { text } = svgPicture({ ...figure, shown: "c3", step: 2 });
  expect([badges(text, "depthFirst"), badges(text, "c3")]).toEqual([[], ["1", "2"]]);
});

test("says where each order stops", async () => {
  const { text } = svgPicture(await figureFor(DIAMOND, "Ledger", "save"));
  expect(textsIn(text)).toEqual(
    expect.arrayContaining(["Depth-first stops at Store", "C3 stops at Audited"]),
  );
});

test("marks failed and unknown classes, and has a key for each kind of line", async () => {
  const texts = textsIn(svgPicture(await figureFor(MIXED)).text);
  expect(texts.join(" ")).toContain("TypeError: duplicate base class Engine");
  expect(texts).toEqual(expect.arrayContaining(["not found", "class unknown", "engine"]));
  expect(texts.slice(-4)).toEqual(["Inherits", "Registered", "Has", "Delegates"]);
});

test("refers to nothing outside itself", async () => {
  const { text } = svgPicture(await figureFor(MIXED, "Car"));
  const targets = [...text.matchAll(/url\((.*?)\)/g)].map(([, target = ""]) => target);
  const isInside = (target: string): boolean =>
    target.startsWith("data:font/woff2;") || text.includes(`id="${target.slice(1)}"`);
  expect(targets.length).toBeGreaterThan(2);
  expect(targets.filter((target) => !isInside(target))).toEqual([]);
  expect(text).not.toMatch(/href=|@import/);
});

test.each(HOSTILE_TEXTS)("keeps %j as text", async (hostile) => {
  const { text } = svgPicture(await figureFor(hostileSource(hostile), "Child"));
  const names = [...parseSvg(text).getElementsByTagName("*")].map(({ tagName }) => tagName);
  expect(names.filter((name) => !ELEMENTS.includes(name))).toEqual([]);
  expect(text).not.toMatch(/[^\P{Cc}\n]|[\p{Cs}\uffff]/u);
  expect(textsIn(text, "title")).toContain(visible(hostile));
});

test("draws no classes as an empty picture", async () => {
  const { text, width } = svgPicture(await figureFor(""));
  expect([textsIn(text), width > 0]).toEqual([[], true]);
});

test("uses the app's colours", () => {
  const tokens = readFileSync(new URL("../../app/tokens.css", import.meta.url), "utf8");
  expect(Object.values(PALETTE).filter((colour) => !tokens.includes(colour))).toEqual([]);
});
