import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compare, report, shrink } from "./support/dynamic/compare";
import { generateDynamic } from "./support/dynamic/generate";
import { isWrong, type Topic } from "./support/dynamic/judge";
import { search } from "./support/search";

const SETTINGS = search(12, 120);
const SEEDS = fc.noShrink(fc.noBias(fc.nat()));
const TIME_FOR_EACH = 1000;

/** Half of the programs hold code that cannot be followed, so some doubt is right. */
const LEAST_CERTAIN: Record<Topic, number> = {
  orders: 0.85,
  owners: 0.7,
  traces: 0.65,
  chains: 0.55,
  traits: 0.75,
  objects: 0.55,
};

// To try another construct, add a paragraph to a file in `support/dynamic`.
test(
  "whatever is certain about a random dynamic program is what CPython does",
  { timeout: Math.max(SETTINGS.numRuns, 120) * TIME_FOR_EACH },
  async () => {
    const counts = new Map<string, { asked: number; certain: number }>();
    const agrees = async (seed: number): Promise<void> => {
      const comparison = await compare(generateDynamic(seed));
      if (comparison.answers.some(isWrong)) expect.fail(report(await shrink(comparison)));
      for (const { topic, isCertain } of comparison.answers) {
        const { asked, certain } = counts.get(topic) ?? { asked: 0, certain: 0 };
        counts.set(topic, { asked: asked + 1, certain: certain + Number(isCertain) });
      }
    };
    await fc.assert(fc.asyncProperty(SEEDS, agrees), SETTINGS);
    for (const [topic, least] of Object.entries(LEAST_CERTAIN)) {
      const { asked = 0, certain = 0 } = counts.get(topic) ?? {};
      expect(asked, topic).toBeGreaterThan(SETTINGS.numRuns);
      expect(certain / asked, topic).toBeGreaterThan(least);
    }
  },
);

const CORNERS = readFileSync(new URL("cases/corners.txt", import.meta.url), "utf8").split(/^## /m);

test.each(CORNERS.slice(1).map((text) => [text.slice(0, text.indexOf("\n")), text]))(
  "what is certain is what CPython does: %s",
  async (_, text) => {
    const comparison = await compare(`${CORNERS[0]}# ${text}`);
    expect(comparison.answers.length).toBeGreaterThan(0);
    expect(comparison.answers.filter(isWrong)).toEqual([]);
  },
);

test("a seed always gives the same dynamic program", () => {
  expect(generateDynamic(1)).toBe(generateDynamic(1));
  expect(generateDynamic(2)).not.toBe(generateDynamic(1));
});
