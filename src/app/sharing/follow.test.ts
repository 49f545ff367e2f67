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
