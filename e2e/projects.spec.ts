import { expect, test, type Page } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { JOURNAL_ORDER, SHOP, writeFiles } from "./folders";
import { card, clickCard, editorLine, fileTab, openApp, orderItems, region } from "./helpers";

/** Writes the files, and drags `name` onto the editor as the desktop would. */
async function drop(
  page: Page,
  name: string,
  files: Record<string, string | Uint8Array>,
): Promise<void> {
  writeFiles(test.info().outputPath(), files);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [test.info().outputPath(name)], dragOperationsMask: 1 };
  const drag = { x: 200, y: 200, data };
  await session.send("Input.dispatchDragEvent", { type: "dragEnter", ...drag });
  await session.send("Input.dispatchDragEvent", { type: "dragOver", ...drag });
  await expect(page.getByText("Drop to open")).toBeVisible();
  // The overlay is a new target, which the pointer must cross before it can take a drop.
  await session.send("Input.dispatchDragEvent", { type: "dragOver", ...drag });
  await page.evaluate(() => {
    // The editor may redraw the line under the pointer just before the drop.
    const redraw = ({ target }: DragEvent): void => {
      const line = target instanceof Element && target.closest(".view-line");
      if (line) line.replaceWith(line.cloneNode(true));
    };
    window.addEventListener("dragover", redraw, { capture: true, once: true });
  });
  await session.send("Input.dispatchDragEvent", { type: "drop", ...drag });
  await expect(page.getByText("Drop to open")).toBeHidden();
}

function zipOf(files: Record<string, string>): Uint8Array {
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])),
  );
}

test.beforeEach(({ page }) => openApp(page));

test("dropping a file", async ({ page }) => {
  await test.step("a broken archive is named, and the code stays", async () => {
    await drop(page, "shop.zip", { "shop.zip": "not a zip" });
    await expect(page.getByText("Cannot read shop.zip")).toBeVisible();
    await expect(card(page, "Ledger")).toBeVisible();
  });

  await test.step("one file is a snippet, and opening it can be undone", async () => {
    await drop(page, "pets.py", { "pets.py": "class Dog: pass\n" });
    await expect(card(page, "Dog")).toBeVisible();
    await expect(page.getByRole("tree").or(page.getByRole("tablist"))).toHaveCount(0);
    await page.getByRole("button", { name: "Undo" }).click();
    await expect(editorLine(page, /class\sLedger/)).toBeVisible();
  });

  await test.step("a dropped zip is resolved across its modules, and a class opens its file", async () => {
    await drop(page, "shop.zip", { "shop.zip": zipOf(SHOP) });
    await expect(orderItems(page, "C3 order")).toHaveText(JOURNAL_ORDER);
    await expect(page.getByRole("treeitem")).toHaveText([
      "shop",
      "__init__.py",
      "base.py",
      "books.py",
      "mixins.py",
    ]);
    await clickCard(page, "Store");
    await expect(fileTab(page, "base.py")).toHaveAttribute("aria-selected", "true");
    await expect(editorLine(page, /class\sStore/)).toBeVisible();
    await page.getByRole("treeitem", { name: "mixins.py" }).click();
    await expect(orderItems(page, "C3 order").first()).toHaveText("Cached");
    await fileTab(page, "mixins.py").press("Delete");
    await expect(page.getByRole("tab")).toHaveText(["books.py", "base.py"]);
  });
});

test("a dropped folder loads without its environment or its unreadable file", async ({ page }) => {
  await drop(page, "shop", {
    ...SHOP,
    "shop/bad.py": new Uint8Array([0x80, 0x81]),
    "shop/env/pyvenv.cfg": "",
    "shop/env/tool.py": "class Tool: pass",
  });
  await expect(orderItems(page, "C3 order")).toHaveText(JOURNAL_ORDER);
  await expect(region(page, "Problems")).toContainText("Cannot read shop/bad.py");
  await expect(region(page, "Files")).toContainText("4 files");
});

test("the menu opens a folder from the keyboard", async ({ page }) => {
  writeFiles(test.info().outputPath(), SHOP);
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open", exact: true }).press("Enter");
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("menuitem", { name: "Folder" })).toBeFocused();
  await page.keyboard.press("Enter");
  await (await chooser).setFiles(test.info().outputPath("shop"));
  await expect(orderItems(page, "C3 order")).toHaveText(JOURNAL_ORDER);
});

test("a drag that leaves the window takes the overlay with it", async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File([""], "pets.py"));
    return data;
  });
  const overlay = page.locator(".drop-overlay");
  await region(page, "Editor").dispatchEvent("dragenter", { dataTransfer });
  await overlay.dispatchEvent("dragenter", { dataTransfer });
  await region(page, "Editor").dispatchEvent("dragleave", { dataTransfer });
  await expect(overlay).toBeVisible();
  await overlay.dispatchEvent("dragleave", { dataTransfer });
  await expect(overlay).toBeHidden();
});
