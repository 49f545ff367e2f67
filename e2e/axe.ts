import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";

export async function seriousFaults(page: Page): Promise<string[]> {
  // A card that is fading in has too little contrast for a moment.
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map((a) => a.finished)));
  // No frame of the page is shown, so axe needs no second page in which to merge their results.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
