import { expect, test as base } from "@playwright/test";
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { JOURNAL_ORDER, SHOP, writeFiles } from "./folders";
import { card, choose, editorLine, orderItems, paste } from "./helpers";

/** `folder` holds a project that the built command serves, and the page is open on it. */
const test = base.extend<{ folder: string }>({
  folder: async ({ page }, provide) => {
    const folder = mkdtempSync(join(tmpdir(), "mroscope-served-"));
    writeFiles(folder, { ...SHOP, "libraries/vendor.py": "class Remote: pass\n" });
    const options = ["--search-path", join(folder, "libraries"), "--port", "0", "--no-open"];
    const server = spawn(
      process.execPath,
      ["dist/cli/mroscope.js", join(folder, "shop"), ...options],
      {
        stdio: ["ignore", "pipe", "inherit"],
      },
    );
    try {
      for await (const line of createInterface(server.stdout)) {
        const url = /http:\S+/.exec(line)?.[0];
        if (url === undefined) continue;
        await page.goto(url);
        break;
      }
      await expect(orderItems(page, "C3 order")).toHaveText(JOURNAL_ORDER);
      await provide(folder);
    } finally {
      server.kill();
      rmSync(folder, { recursive: true });
    }
  },
});

test.use({ serviceWorkers: "allow" });

test("a served project follows the disk, with what it imports", async ({ page, folder }) => {
  writeFiles(folder, { "shop/base.py": "from vendor import Remote\nclass Store(Remote): pass\n" });
  await expect(orderItems(page, "C3 order")).toHaveText(JOURNAL_ORDER.toSpliced(-1, 0, "Remote"));
  await expect(page.getByText("This order is not certain.")).toBeHidden();
  rmSync(join(folder, "shop/books.py"));
  await expect(card(page, "Journal")).toBeHidden();
  await expect(page.getByRole("treeitem", { name: "books.py" })).toBeHidden();
});

test("an edit in the browser outlives a change on disk, and a reload of the page", async ({
  page,
  folder,
}) => {
  await paste(page, "class Mine: pass\n");
  await expect(card(page, "Mine")).toBeVisible();
  writeFiles(folder, { "shop/books.py": "class Theirs: pass\n" });
  await expect(page.getByText("shop/books.py changed on disk.")).toBeVisible();
  await page.reload();
  await expect(page.getByText("shop/books.py changed on disk.")).toBeVisible();
  await expect(card(page, "Mine")).toBeVisible();
  await expect(page.getByRole("treeitem", { name: "books.py edited here" })).toBeVisible();
  await page.getByRole("button", { name: "Reload from disk" }).click();
  await expect(card(page, "Theirs")).toBeVisible();
  await expect(page.getByText("changed on disk")).toBeHidden();
});

test("on a phone, the graph's tab says when the disk is not followed", async ({ page, folder }) => {
  await paste(page, "class Mine: pass\n");
  await page.setViewportSize({ width: 390, height: 800 });
  writeFiles(folder, { "shop/books.py": "class Theirs: pass\n" });
  await expect(page.getByRole("tabpanel", { name: "Graph" })).toContainText("changed on disk");
});

test("an edit that is given up for the disk stays under History", async ({ page, folder }) => {
  await paste(page, "class Mine: pass\n");
  await expect(card(page, "Mine")).toBeVisible();
  rmSync(join(folder, "shop/books.py"));
  await page.getByRole("button", { name: "Remove it here" }).click();
  await expect(card(page, "Mine")).toBeHidden();
  await choose(page, "History", /shop/);
  await expect(card(page, "Mine")).toBeVisible();
});

test("an edit to a served project survives a reload", async ({ page, folder }) => {
  await paste(page, "from shop.base import Store\nclass Mine(Store): pass\n");
  writeFiles(folder, { "shop/base.py": "class Store(dict): pass\n" });
  await page.reload();
  await expect(orderItems(page, "C3 order")).toHaveText(["Mine", "Store", "dict", "object"]);
  await expect(page.getByText("This file is edited here")).toBeVisible();

  await choose(page, "Examples", /diamond/i);
  await page.getByRole("button", { name: "Open the project" }).click();
  await expect(editorLine(page, /class\sMine/)).toBeVisible();
});

test("an editor's address opens on its class", async ({ page, context, folder }) => {
  writeFiles(folder, { "shop/extra.py": "class Extra(dict): pass\n" });
  await expect(card(page, "Extra")).toBeVisible();
  const opened = await context.newPage();
  await opened.goto(`${page.url()}#class=shop.extra.Extra`);
  await expect(orderItems(opened, "C3 order")).toHaveText(["Extra", "dict", "object"]);
  await expect(editorLine(opened, /class\sExtra/)).toBeVisible();
});
