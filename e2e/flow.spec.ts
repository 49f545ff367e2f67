import { readFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";
import { seriousFaults } from "./axe";
import { choose, openApp, region, shareLink } from "./helpers";

test("a flow opens from the trace, folds, leads to code, exports and is embedded", async ({
  page,
}) => {
  await openApp(page);
  await choose(page, "Examples", "super() and named parents");
  await page.getByRole("button", { name: "Show the whole flow" }).click();
  const rows = page.getByRole("tree", { name: "The flow of Copier.start" }).getByRole("treeitem");
  await expect(rows.last()).toContainText("Device");
  const count = await rows.count();

  await expect(rows.first()).toBeFocused();
  await page.keyboard.press("End");
  await expect(rows.last()).toBeFocused();
  await expect(rows.last()).toHaveAttribute("aria-selected", "true");
  await expect(region(page, "Class graph")).toContainText("4 · start");
  await expect(page.locator(".editor-target-line")).toBeVisible();
  expect(await seriousFaults(page)).toEqual([]);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await expect(rows).toHaveCount(count - 1);
  await expect(rows.last()).toHaveAttribute("aria-expanded", "false");

  for (const [format, start] of [
    ["SVG", "<svg"],
    ["PNG", "\x89PNG"],
    ["Mermaid", "sequenceDiagram"],
  ] as const) {
    const download = page.waitForEvent("download");
    await choose(page, "Export flow", new RegExp(`^${format}`));
    const content = await readFile(await (await download).path(), "latin1");
    expect(content.slice(0, start.length)).toBe(start);
  }

  const link = await shareLink(page);
  const embed = await page.context().newPage();
  await embed.goto(link.replace("#", "#embed&"));
  await expect(embed.getByRole("link", { name: "Open in mroscope" })).toBeVisible();
  await expect(embed.getByRole("treeitem")).toHaveCount(count - 1);

  await page.getByRole("button", { name: "Back to the trace" }).click();
  await expect(page.getByRole("button", { name: "Show the whole flow" })).toBeFocused();
});
