import { expect, test } from "vitest";
import { settle } from "../../../test/support/browser/app";
import { FakeBrowser, type Tab } from "../../../test/support/browser/browser";

const CODE = "class Top: pass\nclass Mid(Top): pass\nclass Low(Mid): pass\n";

async function sender(browser = new FakeBrowser()): Promise<Tab> {
  const tab = await browser.open();
  await tab.paste(CODE);
  tab.select("Mid");
  return tab;
}

test("a link opens the code, selection and view elsewhere", async () => {
  const tab = await sender();
  tab.app.useWorkspace.setState({ python: 2 });
  tab.app.showOrder("depthFirst");
  await settle();
  const other = await new FakeBrowser().open(await tab.link());
  expect(other.texts).toEqual({ "main.py": CODE });
  expect(other.order).toEqual(["Mid", "Top"]);
  expect(other.app.useWorkspace.getState().python).toBe(2);
  expect(other.app.useView.getState().order).toBe("depthFirst");
});

test("a link keeps the earlier work, and a reload keeps edits made after it", async () => {
  const tab = await sender();
  const link = await tab.link();
  await tab.paste("class Homework: pass\n");
  await tab.follow(link);
  expect(tab.classes).toEqual(["Top", "Mid", "Low"]);
  await tab.paste("class Later: pass\n");
  await tab.reload();
  expect(tab.classes).toEqual(["Later"]);
  await tab.openEarlier("Homework");
  expect(tab.classes).toEqual(["Homework"]);
});

test("a damaged link says so, and the saved work opens", async () => {
  const browser = new FakeBrowser();
  const link = await (await sender(browser)).link();
  const other = await browser.open(link.slice(0, -12));
  const { message } = other.app.useMessage.getState();
  expect(message?.details?.[0]).toContain("It is damaged or cut short");
  expect(other.classes).toEqual(["Top", "Mid", "Low"]);
});

test("an embedded link saves nothing", async () => {
  const link = await (await sender()).link({ isEmbedded: true });
  const reader = new FakeBrowser();
  const frame = await reader.open(link);
  expect(frame.order).toEqual(["Mid", "Top", "object"]);
  frame.select("Low");
  await settle();
  expect([reader.localStorage, frame.sessionStorage].flatMap(Object.keys)).toEqual([]);
});

test("a link and an embed carry the whole view", async () => {
  const tab = await sender();
  tab.app.showTopic("whatIf");
  const trialEdits = {
    written: [],
    imports: [{ base: "Top", module: "top" }],
    methods: [{ name: "save", newName: "store" }],
  };
  tab.app.setTrial(["Top"], trialEdits);
  tab.app.showDrawer("lookup");
  tab.app.setLookupTarget("class");
  tab.app.listAttributes("own");
  const links = [await tab.link(), await tab.link({ isEmbedded: true })];
  for (const link of links) {
    const other = await new FakeBrowser().open(link);
    expect(other.app.useView.getState()).toMatchObject({
      topic: "whatIf",
      trialBases: ["Top"],
      trialEdits,
      drawer: "lookup",
      lookupTarget: "class",
      attributeView: "own",
    });
  }
});

test("a link that is opened again is stored once, and clears a damaged one's error", async () => {
  const link = await (await sender()).link();
  const browser = new FakeBrowser();
  const tab = await browser.open(link.slice(0, -12));
  await tab.follow(link);
  expect(tab.app.useMessage.getState().message).toBeNull();
  await tab.reload();
  await browser.open(link);
  expect(Object.keys(browser.localStorage)).toHaveLength(1);
});

test("Back returns to the view as it was left, after an edit and a reload too", async () => {
  const tab = await new FakeBrowser().open(await (await sender()).link());
  tab.app.scrollOverview(300);
  const { view } = tab.app.currentWork();
  tab.app.focusOn(view.classId ?? "");
  tab.select("Low");
  tab.type(`${CODE}class More: pass\n`);
  await tab.reload();
  await tab.back();
  expect(tab.app.currentWork().view).toEqual(view);
  await tab.reload();
  expect(tab.classes).toContain("More");
});
