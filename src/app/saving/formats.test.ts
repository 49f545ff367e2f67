import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FakeBrowser } from "../../../test/support/browser/browser";

const FOLDER = "test/formats";
const SAVED = readdirSync(FOLDER).filter((name) => name.startsWith("saved"));

test.each(SAVED)("%s can be edited, and stays as it was under History", async (name) => {
  const { localStorage, bases } = JSON.parse(readFileSync(`${FOLDER}/${name}`, "utf8"));
  const browser = new FakeBrowser();
  for (const [key, record] of Object.entries(localStorage)) {
    browser.localStorage.setItem(key, JSON.stringify(record));
  }
  for (const [key, base] of Object.entries(bases)) browser.indexedDB.set(key, base);
  const tab = await browser.open();
  const saved = tab.texts;
  expect(tab.order).toEqual(["Swift", "Flyer", "Animal", "object"]);
  tab.app.showFile("zoo/birds.py");
  await tab.paste("class Wren: pass\n");
  await tab.reload();
  expect(tab.texts).toEqual({ ...saved, "zoo/birds.py": "class Wren: pass\n" });
  await tab.openEarlier("zoo (3 files)");
  expect(tab.texts).toEqual(saved);
});
