import { expect, test, type Page } from "@playwright/test";
import { seriousFaults } from "./axe";
import { card, choose, clickCard, editorLine, openApp, orderItems, paste, region } from "./helpers";

async function expectNoSeriousFault(page: Page, state: string): Promise<void> {
  expect.soft(await seriousFaults(page), state).toEqual([]);
}

const background = (page: Page, selector: string) =>
  page.locator(selector).evaluate((element) => getComputedStyle(element).backgroundColor);

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no serious fault in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await openApp(page);
    await expectNoSeriousFault(page, "first view");
    for (const name of ["Share", "Examples", "Keyboard shortcuts", "Merge steps"]) {
      await page.getByRole("button", { name }).click();
      await expectNoSeriousFault(page, name);
      await page.keyboard.press("Escape");
    }
    const examples = [/impossible/i, /super\(\)/, /Django/, /abstract/i, /monkey/i, /delegation/i];
    for (const example of examples) {
      await choose(page, "Examples", example);
      await expect(page.getByRole("note", { name: "What to notice" })).toContainText(example);
      await expect(
        region(page, "Class graph").locator("[aria-pressed=true]").first(),
      ).toBeVisible();
      await expectNoSeriousFault(page, String(example));
    }
  });
}

test("keyboard, motion and theme", async ({ page }) => {
  await test.step("the keyboard leaves the editor, walks the graph and lists the shortcuts", async () => {
    await openApp(page);
    await page.keyboard.press("F6");
    await page.keyboard.press("F6");
    await expect(page.getByRole("textbox", { name: "Python code" })).toBeFocused();
    await page.keyboard.press("F6");
    await expect(card(page, "Ledger")).toBeFocused();
    const walk = { ArrowUp: "Cached", ArrowRight: "Audited", ArrowDown: "Ledger" };
    for (const [key, name] of Object.entries(walk)) {
      await page.keyboard.press(key);
      await expect(card(page, name)).toBeFocused();
      await expect(orderItems(page, "C3 order").first()).toHaveText(name);
    }
    const width = async () => (await card(page, "Ledger").boundingBox()).width;
    const before = await width();
    await page.keyboard.press("-");
    await expect.poll(width).toBeLessThan(before * 0.8);
    await page.keyboard.press("?");
    await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("Pan");
    await page.keyboard.press("Escape");
    await expect(card(page, "Ledger")).toBeFocused();
  });

  await test.step("with reduced motion, nothing on the page is animated", async () => {
    const moving = () =>
      page.evaluate(
        () =>
          [...document.querySelectorAll("main *:not(.monaco-editor *)")]
            .map((element) => getComputedStyle(element))
            .filter(
              (style) =>
                parseFloat(style.transitionDuration) || parseFloat(style.animationDuration),
            ).length,
      );
    expect(await moving()).toBeGreaterThan(0);
    await page.emulateMedia({ reducedMotion: "reduce" });
    expect(await moving()).toBe(0);
  });

  await test.step("the theme follows the system until one is chosen, in the editor too", async () => {
    const colours = () =>
      Promise.all([background(page, "body"), background(page, ".monaco-editor")]);
    const light = await colours();
    expect(light).toEqual(["rgb(255, 255, 255)", "rgb(255, 255, 255)"]);
    await page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(colours).toEqual(["rgb(26, 31, 41)", "rgb(26, 31, 41)"]);
    await page.getByRole("button", { name: "Use the light theme" }).click();
    await expect.poll(colours).toEqual(light);
    await page.reload();
    await expect.poll(colours).toEqual(light);
  });
});

test("on a 390-pixel phone the panes are tabs, and nothing overflows", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await page.goto("./");
  await page.getByRole("tab", { name: "Code" }).click();
  await expect(editorLine(page, /class\sLedger/)).toBeVisible();
  await paste(page, "class Top: pass\nclass Mid(Top): pass\nclass Low(Mid): pass\n");
  await page.getByRole("tab", { name: "Graph" }).click();
  await clickCard(page, "Mid");
  await page.getByRole("tab", { name: "Inspector" }).click();
  await expect(orderItems(page, "C3 order")).toHaveText(["Mid", "Top", "object"]);
  for (const button of await page.getByRole("banner").getByRole("button").all()) {
    await expect(button).toBeInViewport({ ratio: 1 });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectNoSeriousFault(page, "phone");
});
