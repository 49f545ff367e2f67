import { expect, test } from "vitest";
import { FakeBrowser } from "../../../test/support/browser/browser";
import { isLoopback, siteAddress } from "./address";

test.each([
  ["javascript:alert(1)", null],
  ["course.example", null],
  [" https://course.example/mro/?week=2#top ", "https://course.example/mro/"],
])("the public address %j is read as %j", (typed, address) => {
  expect(siteAddress(typed)).toBe(address);
});

test.each([
  ["http://localhost:4390/", true],
  ["http://127.0.0.1/", true],
  ["https://course.example/mro/", false],
])("whether %s opens only on this machine: %s", (address, expected) => {
  expect(isLoopback(address)).toBe(expected);
});

test("the public address survives a reload", async () => {
  const tab = await new FakeBrowser().open();
  tab.app.changeSettings({ publicAddress: "https://course.example/mro/" });
  await tab.reload();
  expect(tab.app.useSettings.getState().publicAddress).toBe("https://course.example/mro/");
});
