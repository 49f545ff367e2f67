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

test("a paste or a cut keeps the code that it takes away, and a repair does not", async () => {
  const tab = await tabWithOwnCode();
  await tab.paste(">>> class Raw: pass\n");
  tab.app.editFile("main.py", "class Raw: pass\n", "repaired");
  await settle();
  expect(tab.earlierTitles).toEqual(["Mine, Yours"]);
  tab.type("");
  await settle();
  expect(tab.earlierTitles).toEqual(["Raw", "Mine, Yours"]);
});

test("rows of one title say how they differ", async () => {
  const tab = await tabWithOwnCode();
  await tab.paste("class Mine: pass\nclass Yours(dict): pass\n");
  tab.app.startNewWork();
  await settle();
  const records = tab.app.earlierWork();
  expect(records.map((record) => tab.app.rowOf(record, records).detail)).toEqual([
    "2 lines · class Yours(dict): pass",
    "2 lines · class Yours(Mine): pass",
  ]);
});

test("code that could not be saved is not said to be kept", async () => {
  const browser = new FakeBrowser();
  const tab = await browser.open();
  browser.localStorage.limitTo(0);
  await tab.paste("class Mine: pass\n");
  await tab.reload();
  await openOverriding(tab);
  expect(tab.app.useMessage.getState().message?.title).toBe("Your earlier code is not saved.");
  await tab.pressMessageButton("Undo");
  expect(tab.classes).toEqual(["Mine"]);
});

test("Python 2 goes with its example, unless the user chose it", async () => {
  const tab = await new FakeBrowser().open();
  const example = tab.app.EXAMPLE_GROUPS.flatMap(({ examples }) => examples).find(
    ({ python }) => python === 2,
  );
  assert(example);
  tab.app.openExample(example);
  await tab.paste("class Mine: pass\n");
  expect(tab.app.useWorkspace.getState().python).toBe(3);
  tab.app.choosePython(2);
  await tab.paste("class Other: pass\n");
  expect(tab.app.useWorkspace.getState().python).toBe(2);
});
