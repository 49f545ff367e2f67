import { expect, test } from "@playwright/test";
import { randomBytes } from "node:crypto";
import {
  card,
  clickCard,
  editorLine,
  openApp,
  orderItems,
  paste,
  region,
  shareLink,
} from "./helpers";

// These check the wiring to a real browser. The tests in src/app/sharing check the rules.

const CODE = "class Top: pass\nclass Mid(Top): pass\nclass Low(Mid): pass\nprint('ran')\n";

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await paste(page, CODE);
  await clickCard(page, "Mid");
});

test("a link opens the code, selection and view elsewhere, and runs nothing", async ({
  page,
  browser,
}) => {
  await page.getByRole("radio", { name: "Python 2" }).check();
  await page.getByRole("radio", { name: "Depth-first" }).check();
  const link = await shareLink(page);
  await expect(page.getByText("This link opens only on this machine.")).toBeVisible();
  const other = await (await browser.newContext()).newPage();
  const requests: string[] = [];
  other.on("request", (request) => requests.push(request.url()));
  await other.goto(link);
  await expect(orderItems(other, "Depth-first order")).toHaveText(["Mid", "Top"]);
  await expect(other.getByRole("radio", { name: "Python 2" })).toBeChecked();
  await expect(other.getByRole("radio", { name: "Depth-first" })).toBeChecked();
  await expect(editorLine(other, /class\sLow/)).toBeVisible();
  expect(requests.filter((url) => url.includes("pyodide/"))).toEqual([]);

  await test.step("a link in the address bar opens, and a reload keeps edits made after it", async () => {
    await paste(page, "class Sent: pass\n");
    await other.goto(await shareLink(page));
    await expect(card(other, "Sent")).toBeVisible();
    await paste(other, "class Later: pass\n");
    await other.reload();
    await expect(card(other, "Later")).toBeVisible();
  });

  await test.step("a damaged link says so", async () => {
    await other.goto(link.slice(0, -12));
    await expect(other.getByText("It is damaged or cut short")).toBeVisible();
    await expect(card(other, "Later")).toBeVisible();
  });

  await other.context().close();
});

test("the Share button", async ({ page }) => {
  await test.step("links use the public address once it is set", async () => {
    await shareLink(page);
    const field = page.getByRole("textbox", { name: "Public address" });
    await field.fill("javascript:alert(1)");
    await expect(page.getByText("Not used")).toBeVisible();
    await field.fill("https://course.example/mro/");
    await expect(page.getByText("only on this machine")).toBeHidden();
    await page.keyboard.press("Escape");
    expect(await shareLink(page)).toMatch(/^https:\/\/course\.example\/mro\/#code=1\./);
    await page.keyboard.press("Escape");
  });

  await test.step("work too large for a link is offered as a download", async () => {
    const noise = randomBytes(250_000)
      .toString("base64")
      .replace(/.{100}/g, "# $&\n");
    await paste(page, `class Big: pass\n${noise}`);
    await expect(card(page, "Big")).toBeVisible();
    await page.getByRole("button", { name: "Share" }).click();
    await expect(page.getByText("at most 250,000 characters")).toBeVisible();
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Download" }).click();
    expect((await download).suggestedFilename()).toBe("main.py");
  });
});

test("the embed code shows only the graph and the orders, and saves nothing", async ({ page }) => {
  await shareLink(page);
  await page.getByRole("button", { name: "Copy embed code" }).click();
  await expect(page.getByText("Embed code copied.")).toBeVisible();
  const html = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("./library/index.json");
  await page.evaluate(() => localStorage.clear());
  await page.evaluate((markup) => (document.body.innerHTML = markup), html);
  const frame = page.frameLocator("iframe");
  await expect(orderItems(frame, "C3 order")).toHaveText(["Mid", "Top", "object"]);
  await clickCard(frame, "Low");
  await expect(orderItems(frame, "C3 order")).toHaveCount(4);
  await expect(region(frame, "Editor")).toHaveCount(0);
  await expect(frame.getByRole("button", { name: "Run" })).toHaveCount(0);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);

  await page.evaluate(() => (document.body.style.height = "300vh"));
  await region(frame, "Class graph").hover();
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});
