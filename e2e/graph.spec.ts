import { expect, test, type Locator, type Page } from "@playwright/test";
import { card, clickCard, openApp, paste, region, selectAllCode } from "./helpers";

const DIAMOND = `class Top:
    def greet(self): ...
class West(Top): ...
class East(Top):
    def greet(self): ...
class Bottom(West, East): ...
`;

const graph = (page: Page): Locator => region(page, "Class graph");
const scale = (page: Page): Promise<number> =>
  graph(page)
    .locator(".graph-world")
    .evaluate((world) => new DOMMatrix(world.style.transform).a);

test.beforeEach(async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openApp(page);
});

test("cards and their marks", async ({ page }) => {
  await test.step("an unclosed bracket costs no other class", async () => {
    await paste(page, `class Half(dict,\n\n${DIAMOND}`);
    await expect(region(page, "Problems")).toContainText("line 1");
    for (const name of ["Top", "West", "East", "Bottom"])
      await expect(card(page, name)).toBeVisible();
  });

  await test.step("keeps failed classes and unknown bases in the graph", async () => {
    await paste(page, "from away import Far\nclass Near(Far): ...\nclass Twice(Near, Near): ...\n");
    await expect(card(page, "Far")).toHaveAccessibleDescription(/not found/);
    await expect(card(page, "Near")).toHaveAccessibleDescription(/not certain/);
    await expect(card(page, "Twice")).toBeVisible();
  });

  await test.step("numbers both orders, and shows where each search stops", async () => {
    await paste(page, DIAMOND);
    await clickCard(page, "Bottom");
    await expect(card(page, "Bottom")).toHaveAttribute("aria-pressed", "true");
    await expect(graph(page).locator(".graph-badge")).toHaveCount(8);
    await page
      .getByRole("button", { name: /^greet/ })
      .first()
      .click();
    await expect(graph(page)).toContainText("Depth-first stops at Top");
    await expect(graph(page)).toContainText("C3 stops at East");
  });

  await test.step("unfolds a long list, and selects an attribute from it", async () => {
    const fields = Array.from({ length: 12 }, (_, n) => `    field${n} = ${n}\n`);
    await paste(page, `class Wide:\n${fields.join("")}`);
    await graph(page).getByRole("button", { name: "+5 more" }).click();
    const row = graph(page).getByRole("listitem").filter({ hasText: "field11" });
    await row.click();
    await expect(row).toHaveAttribute("aria-current", "true");
  });
});

test("zooming and fitting", async ({ page }) => {
  await test.step("keeps the zoom while typing, and fits on request", async () => {
    await paste(page, DIAMOND);
    await expect(card(page, "Bottom")).toBeVisible();
    const fitted = await scale(page);
    await graph(page).getByRole("button", { name: "Zoom out" }).click();
    const zoomed = await scale(page);
    expect(zoomed).toBeLessThan(fitted);
    await region(page, "Editor").locator(".monaco-editor").first().click();
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type("class Extra(Bottom): pass");
    await expect(card(page, "Extra")).toBeVisible();
    expect(await scale(page)).toBe(zoomed);
    await graph(page).getByRole("button", { name: "Fit" }).click();
    await expect.poll(() => scale(page)).not.toBe(zoomed);
    await expect(card(page, "Top")).toBeInViewport({ ratio: 1 });
  });

  await test.step("makes no card of a half-typed name, and keeps a renamed one", async () => {
    await region(page, "Editor").locator(".monaco-editor").first().click();
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.press("Enter");
    const arrivals = await page.locator(".graph-world").evaluateHandle((world) => {
      const cards: Node[] = [];
      const isCard = (node: Node): boolean =>
        node instanceof Element && node.matches(".graph-card");
      new MutationObserver((changes) => {
        cards.push(...changes.flatMap(({ addedNodes }) => [...addedNodes].filter(isCard)));
      }).observe(world, { childList: true, subtree: true });
      return cards;
    });
    await page.keyboard.type("class Ot(West, East): pass", { delay: 40 });
    await expect(card(page, "Ot")).toBeAttached();
    for (const _ of "(West, East): pass") await page.keyboard.press("ArrowLeft");
    for (const key of ["Backspace", "Backspace", "M", "e"])
      await page.keyboard.press(key, { delay: 40 });
    await expect(card(page, "Me")).toBeAttached();
    expect(await arrivals.evaluate((cards) => cards.length)).toBe(1);
  });

  await test.step("fits again to what is typed after everything was deleted", async () => {
    await paste(page, Array.from({ length: 150 }, (_, n) => `class Many${n}: pass\n`).join(""));
    await expect.poll(() => scale(page)).toBeLessThan(0.9);
    await selectAllCode(page);
    await page.keyboard.press("Delete");
    await expect(card(page, "Many0")).toHaveCount(0);
    await page.keyboard.type("class Fresh: pass");
    await expect.poll(() => scale(page)).toBeGreaterThan(1);
  });
});
