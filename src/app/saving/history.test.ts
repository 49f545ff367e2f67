import { assert, expect, test } from "vitest";
import { SHOP } from "../../../e2e/folders";
import { settle } from "../../../test/support/browser/app";
import { FakeBrowser, type Tab } from "../../../test/support/browser/browser";

async function tabWithOwnCode(): Promise<Tab> {
  const tab = await new FakeBrowser().open();
  await tab.paste("class Mine: pass\nclass Yours(Mine): pass\n");
  return tab;
}

async function openOverriding({ app }: Tab): Promise<void> {
  const example = app.findExample("overriding");
  assert(example);
  app.openExample(example);
  await settle();
}

test("opening an example can be undone", async () => {
  const tab = await tabWithOwnCode();
  await openOverriding(tab);
  expect(tab.classes).toContain("Invoice");
  await tab.pressMessageButton("Undo");
  expect(tab.classes).toEqual(["Mine", "Yours"]);
});

test("an example keeps its note through a reload", async () => {
  const tab = await tabWithOwnCode();
  await openOverriding(tab);
  await tab.reload();
  expect(tab.app.useExample.getState().example?.title).toBe("Overriding");
  expect(tab.earlierTitles).toEqual(["Mine, Yours"]);
});

test("an example and a project leave a way back", async () => {
  const tab = await tabWithOwnCode();
  await openOverriding(tab);
  await tab.reload();
  await tab.openFiles(SHOP);
  await tab.openEarlier("Mine, Yours");
  expect(tab.classes).toEqual(["Mine", "Yours"]);
  await tab.openEarlier("shop (4 files)");
  expect(tab.classes).toContain("Journal");
});

test("earlier work is deleted once that is confirmed, and the work on screen stays", async () => {
  const tab = await tabWithOwnCode();
  await tab.openFiles(SHOP);
  tab.app.offerToDeleteEarlierWork();
  expect(tab.earlierTitles).toEqual(["Mine, Yours"]);
  await tab.pressMessageButton("Delete");
  expect(tab.earlierTitles).toEqual([]);
  await tab.reload();
  expect(tab.texts).toEqual(SHOP);
});
