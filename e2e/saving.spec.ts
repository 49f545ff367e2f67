import { expect, test, type Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { JOURNAL_ORDER, SHOP, writeFiles } from "./folders";
import { card, choose, editorLine, openApp, orderItems, paste } from "./helpers";

// These check the wiring to a real browser. The tests in src/app/saving check the rules.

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

test("work survives an immediate reload", async ({ page }) => {
  await openApp(page);

  await test.step("the last keystroke, in local storage", async () => {
    await paste(page, MINE);
    await page.keyboard.type("class Last: pass");
    await page.reload();
    await expect(editorLine(page, /class\sLast:\spass/)).toBeVisible();
  });

  await test.step("a large project in IndexedDB, with an edit and the view", async () => {
    await openFolder(page, { ...SHOP, "shop/table.py": "# filler\n".repeat(700_000) });
    await expect(orderItems(page, "C3 order")).toHaveText(JOURNAL_ORDER);
    await paste(page, "from shop.base import Store\nclass Edited(Store): pass\n");
    await page.getByRole("radio", { name: "C3" }).check();
    await page.reload();
    await expect(orderItems(page, "C3 order")).toHaveText(["Edited", "Store", "object"]);
    await expect(page.getByRole("treeitem", { name: "table.py" })).toBeVisible();
    await expect(page.getByRole("radio", { name: "C3" })).toBeChecked();
  });
});

test("the controls for saved work", async ({ page }) => {
  await openApp(page);

  await test.step("full storage gets a warning, until there is room again", async () => {
    await page.evaluate(() => {
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          localStorage.filler = (localStorage.filler ?? "") + "x".repeat(size);
        } catch {
          continue;
        }
      }
    });
    await paste(page, "class Unsaved: pass\n");
    const warning = page.getByRole("alert").filter({ hasText: "not being saved" });
    await expect(warning).toContainText("storage is full");
    await page.evaluate(() => localStorage.removeItem("filler"));
    await paste(page, MINE);
    await expect(warning).toBeHidden();
  });

  await test.step("Undo leaves an example", async () => {
    await choose(page, "Examples", "Overriding");
    await expect(card(page, "Invoice")).toBeVisible();
    await page.getByRole("button", { name: "Undo" }).click();
    await expect(card(page, "Yours")).toBeVisible();
  });

  await test.step("New empties the editor, and History has the code", async () => {
    await page.getByRole("button", { name: "New", exact: true }).click();
    await page.keyboard.type("class Fresh: pass");
    await expect(card(page, "Fresh")).toBeVisible();
    await expect(card(page, "Yours")).toBeHidden();
  });

  await test.step("a project downloads as a zip", async () => {
    await openFolder(page, SHOP);
    const { name, bytes } = await downloaded(page);
    const files = Object.entries(unzipSync(bytes)).map(([path, data]) => [path, strFromU8(data)]);
    expect([name, Object.fromEntries(files)]).toEqual(["shop.zip", SHOP]);
  });

  await test.step("History opens earlier work, and deletes it", async () => {
    await choose(page, "History", /Mine, Yours/);
    await expect(card(page, "Yours")).toBeVisible();
    await choose(page, "History", "Delete earlier work");
    await page.getByRole("button", { name: "Delete", exact: true }).click();
    await page.getByRole("button", { name: "History" }).click();
    await expect(page.getByRole("menuitem")).toHaveText([
      "Download this workspace",
      "Compare with…",
    ]);
  });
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
