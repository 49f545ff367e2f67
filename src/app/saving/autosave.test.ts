import { expect, test, vi } from "vitest";
import { JOURNAL_ORDER, SHOP } from "../../../e2e/folders";
import { settle } from "../../../test/support/browser/app";
import { FakeBrowser } from "../../../test/support/browser/browser";

const MINE = "class Mine: pass\nclass Yours(Mine): pass\n";

test("the last keystroke and the view survive an immediate reload", async () => {
  const tab = await new FakeBrowser().open();
  await tab.paste(MINE);
  tab.type(`${MINE}class Last: pass`);
  await tab.reload();
  expect(tab.texts).toEqual({ "main.py": `${MINE}class Last: pass` });
  tab.select("Mine");
  // A selection shows its file, which saves at once. The change of order must be all that waits.
  await settle();
  tab.app.showOrder("c3");
  await tab.reload();
  expect(tab.order).toEqual(["Mine", "object"]);
  expect(tab.app.useView.getState().order).toBe("c3");
  expect(tab.earlierTitles).toEqual([]);
});

test("an edit to a project too large for local storage survives a reload", async () => {
  const browser = new FakeBrowser();
  const tab = await browser.open();
  const project = { ...SHOP, "shop/table.py": "# filler\n".repeat(700_000) };
  await tab.openFiles(project);
  expect(tab.order).toEqual(JOURNAL_ORDER);
  expect(browser.indexedDB.size).toBe(1);
  const edited = "from shop.base import Store\nclass Edited(Store): pass\n";
  tab.app.showFile("shop/books.py");
  tab.type(edited);
  await tab.reload();
  expect(tab.order).toEqual(["Edited", "Store", "object"]);
  expect(tab.texts).toEqual({ ...project, "shop/books.py": edited });
});

test.each([
  ["sleeps", 0, 1],
  ["was closed", 0, 0],
  ["has slept for a year", 365, 0],
])("deleting earlier work, where a tab with a large project %s", async (state, days, bases) => {
  const browser = new FakeBrowser();
  const first = await browser.open();
  const project = { ...SHOP, "shop/table.py": "# filler\n".repeat(50_000) };
  await first.openFiles(project);
  first.app.showFile("shop/books.py");
  first.type("class Edited: pass\n");
  if (state === "was closed") await first.close();
  const second = await browser.open();
  second.app.startNewWork();
  await settle();
  vi.setSystemTime(Date.now() + days * 24 * 3600 * 1000);
  second.app.offerToDeleteEarlierWork();
  await second.pressMessageButton("Delete");
  expect(second.earlierTitles).toEqual([]);
  expect(browser.indexedDB.size).toBe(bases);
  if (bases === 0) return;
  await first.revive();
  expect(first.texts).toEqual({ ...project, "shop/books.py": "class Edited: pass\n" });
  expect(browser.indexedDB.size).toBe(1);
});

test("two tabs keep their own work", async () => {
  const browser = new FakeBrowser();
  const first = await browser.open();
  await first.paste(MINE);
  expect(first.classes).toEqual(["Mine", "Yours"]);
  const second = await browser.open();
  expect(second.classes).toEqual(["Mine", "Yours"]);
  await second.paste("class Other: pass\n");
  expect(second.classes).toEqual(["Other"]);
  await first.focus();
  await first.reload();
  expect(first.classes).toEqual(["Mine", "Yours"]);
  await first.paste("class Newest: pass\n");
  await second.focus();
  await second.reload();
  expect(second.classes).toEqual(["Other"]);
});

test("full storage is a fault, until there is room again", async () => {
  const browser = new FakeBrowser();
  const tab = await browser.open();
  browser.localStorage.limitTo(0);
  await tab.paste(MINE);
  expect(tab.app.useSaveFault.getState().fault).toBe("full");
  expect(browser.indexedDB.size).toBe(0);
  browser.localStorage.limitTo(Infinity);
  tab.type(`${MINE}#`);
  await settle();
  expect(tab.app.useSaveFault.getState().fault).toBeNull();
  await tab.reload();
  expect(tab.texts).toEqual({ "main.py": `${MINE}#` });
});

test("blocked storage is a fault, and the app works", async () => {
  const browser = new FakeBrowser();
  browser.blocksStorage = true;
  const tab = await browser.open();
  await tab.paste(MINE);
  expect(tab.classes).toEqual(["Mine", "Yours"]);
  expect(tab.app.useSaveFault.getState().fault).toBe("blocked");
  expect(tab.app.useMessage.getState().message).toBeNull();
  expect(tab.earlierTitles).toEqual([]);
});
