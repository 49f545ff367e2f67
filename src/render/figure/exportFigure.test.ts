import { expect, test } from "vitest";
import { analyzeSource } from "../../../test/support/analyze";
import { DIAMOND, figureFor } from "../../../test/support/figures";
import { HOSTILE_TEXTS, hostileSource } from "../../../test/support/hostile";
import type { JsonReport } from "../json/format";
import { exportFigure } from "./exportFigure";

test("JSON holds the cards and the classes that they mention", async () => {
  const figure = await figureFor(DIAMOND);
  const cards = figure.cards.filter(({ name }) => name === "Cached");
  const report: JsonReport = JSON.parse(
    exportFigure("json", { ...figure, cards }, await analyzeSource(DIAMOND)),
  );
  expect(report.classes.map(({ name }) => name).toSorted()).toEqual([
    "Cached",
    "Store",
    "object",
    "type",
  ]);
  expect(report.diagnostics).toEqual([]);
});

test.each(HOSTILE_TEXTS)("JSON gives the name %j back exactly", async (text) => {
  const source = hostileSource(text);
  const json = exportFigure("json", await figureFor(source), await analyzeSource(source));
  const report: JsonReport = JSON.parse(Buffer.from(json).toString());
  expect(report.classes[0]?.name).toBe(text);
});

test("the tree is of the selected class, or else of every source card", async () => {
  const [figure, analysis] = [await figureFor(DIAMOND, "Cached"), await analyzeSource(DIAMOND)];
  const roots = (tree: string): string[] | null => tree.match(/^class .*/gm);
  expect(roots(exportFigure("tree", figure, analysis))).toEqual(["class Cached"]);
  expect(roots(exportFigure("tree", { ...figure, selected: undefined }, analysis))).toEqual([
    "class Store",
    "class Cached",
  ]);
});
