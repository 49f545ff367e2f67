import { expect, test, type Page } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { editorLine, fileTab, openApp, orderItems } from "./helpers";

// Each file here was written by a release, and must open in every later one. Never edit one.
const FOLDER = "test/formats";
const named = (prefix: string) => readdirSync(FOLDER).filter((name) => name.startsWith(prefix));
const read = (name: string) => readFileSync(`${FOLDER}/${name}`, "utf8").trim();

async function expectWhole(page: Page): Promise<void> {
  await expect(orderItems(page, "C3 order")).toHaveText([/^Swift/, /^Flyer/, /^Animal/, /^object/]);
  await expect(page.getByRole("textbox", { name: "Name to look up" })).toHaveValue("move");
  await expect(page.getByRole("radio", { name: "C3" })).toBeChecked();
  await expect(page.getByRole("button", { name: "Tutorials’ rule", pressed: true })).toBeVisible();
  await expect(fileTab(page, "birds.py")).toBeVisible();
  await expect(editorLine(page, /Größe:\s🐾/)).toBeVisible();
}

for (const name of named("link")) {
  test(`${name} opens whole`, async ({ page }) => {
    await page.goto(`./${read(name)}`);
    await expectWhole(page);
    await expect(page.getByText("5 classes shown")).toBeVisible();
  });
}

for (const name of named("saved")) {
  test(`${name} opens whole`, async ({ page, context }) => {
    await openApp(page);
    await page.evaluate(async (json) => {
      const { localStorage: records, bases } = JSON.parse(json);
      for (const [key, record] of Object.entries(records)) {
        localStorage.setItem(key, JSON.stringify(record));
      }
      const request = indexedDB.open("mroscope");
      request.onupgradeneeded = () => request.result.createObjectStore("bases");
      await new Promise((resolve) => (request.onsuccess = resolve));
      const change = request.result.transaction("bases", "readwrite");
      for (const [key, base] of Object.entries(bases)) change.objectStore("bases").put(base, key);
      await new Promise((resolve) => (change.oncomplete = resolve));
    }, read(name));
    const next = await context.newPage();
    await next.goto("./");
    await expectWhole(next);
  });
}
