import { expect, test, type Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { JOURNAL_ORDER, SHOP, writeFiles } from "./folders";
import { card, choose, clickCard, editorLine, openApp, orderItems, paste } from "./helpers";

const MINE = "class Mine: pass\nclass Yours(Mine): pass\n";

async function openFolder(page: Page, files: Record<string, string>): Promise<void> {
  writeFiles(test.info().outputPath(), files);
  await page.locator("input[webkitdirectory]").setInputFiles(test.info().outputPath("shop"));
  await expect(page.getByText(/Opened \d+ files/)).toBeVisible();
}

async function downloaded(page: Page): Promise<{ name: string; bytes: Buffer }> {
  const started = page.waitForEvent("download");
  await choose(page, "History", "Download this workspace");
  const download = await started;
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test("the last keystroke and the view survive an immediate reload", async ({ page }) => {
  await openApp(page);
  await paste(page, MINE);
  await page.keyboard.type("class Last: pass");
  await page.reload();
  await expect(editorLine(page, /class\sLast:\spass/)).toBeVisible();
  await clickCard(page, "Mine");
  await page.getByRole("radio", { name: "C3" }).check();
  await page.reload();
  await expect(orderItems(page, "C3 order")).toHaveText(["Mine", "object"]);
  await expect(page.getByRole("radio", { name: "C3" })).toBeChecked();
});

test("an edit to a project too large for local storage survives a reload", async ({ page }) => {
  await openApp(page);
  await openFolder(page, { ...SHOP, "shop/table.py": "# filler\n".repeat(700_000) });
  await expect(orderItems(page, "C3 order")).toHaveText(JOURNAL_ORDER);
  await paste(page, "from shop.base import Store\nclass Edited(Store): pass\n");
  await page.reload();
  await expect(orderItems(page, "C3 order")).toHaveText(["Edited", "Store", "object"]);
  await expect(page.getByRole("treeitem", { name: "table.py" })).toBeVisible();
});

test("an example and a project leave a way back", async ({ page }) => {
  await openApp(page);
  await paste(page, MINE);
  await choose(page, "Examples", "Overriding");
  await expect(card(page, "Invoice")).toBeVisible();
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(card(page, "Yours")).toBeVisible();
  await choose(page, "Examples", "Overriding");
  await page.reload();
  await expect(page.getByRole("note", { name: "What to notice" })).toBeVisible();
  await openFolder(page, SHOP);
  await choose(page, "History", /Mine, Yours/);
  await expect(card(page, "Yours")).toBeVisible();
  await choose(page, "History", /shop \(4 files\)/);
  await expect(card(page, "Journal")).toBeVisible();

  await choose(page, "History", "Delete earlier work");
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await page.getByRole("button", { name: "History" }).click();
  await expect(page.getByRole("menuitem")).toHaveText(["Download this workspace"]);
});

test("two tabs keep their own work", async ({ page, context }) => {
  await openApp(page);
  await paste(page, MINE);
  await expect(card(page, "Yours")).toBeVisible();
  const other = await context.newPage();
  await openApp(other);
  await expect(card(other, "Yours")).toBeVisible();
  await paste(other, "class Other: pass\n");
  await expect(card(other, "Other")).toBeVisible();
  await page.reload();
  await expect(card(page, "Yours")).toBeVisible();
  await paste(page, "class Newest: pass\n");
  await other.reload();
  await expect(card(other, "Other")).toBeVisible();
});

test("full storage gets a warning, until there is room again", async ({ page }) => {
  await openApp(page);
  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.filler = (localStorage.filler ?? "") + "x".repeat(size);
      } catch {
        continue;
      }
    }
  });
  await paste(page, MINE);
  const warning = page.getByRole("alert").filter({ hasText: "not being saved" });
  await expect(warning).toContainText("storage is full");
  await page.evaluate(() => localStorage.removeItem("filler"));
  await page.keyboard.type("#");
  await expect(warning).toBeHidden();
});

test("blocked storage gets a warning, and the app works", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied.", "SecurityError");
        },
      });
    }
  });
  await openApp(page);
  await paste(page, MINE);
  await expect(card(page, "Yours")).toBeVisible();
  await expect(page.getByText("This browser blocks storage")).toBeVisible();
});

test("a snippet downloads as its file, and a project as a zip", async ({ page }) => {
  await openApp(page);
  await paste(page, MINE);
  expect(await downloaded(page)).toEqual({ name: "main.py", bytes: Buffer.from(MINE) });
  await openFolder(page, SHOP);
  const { name, bytes } = await downloaded(page);
  const files = Object.entries(unzipSync(bytes)).map(([path, data]) => [path, strFromU8(data)]);
  expect([name, Object.fromEntries(files)]).toEqual(["shop.zip", SHOP]);
});
