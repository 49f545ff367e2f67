import { expect, type Locator, type Page } from "@playwright/test";

export function region(page: Page, name: string): Locator {
  return page.getByRole("region", { name });
}

export function card(page: Page, name: string): Locator {
  return region(page, "Class graph").getByRole("button", { name, exact: true });
}

/** Clicks the header, as the rows under it select attributes. */
export async function clickCard(page: Page, name: string): Promise<void> {
  await card(page, name).click({ position: { x: 20, y: 8 } });
}

export function orderItems(page: Page, name: "Depth-first order" | "C3 order"): Locator {
  return page.getByRole("list", { name }).getByRole("listitem");
}

export function editorLines(page: Page): Locator {
  return region(page, "Editor").locator(".view-line");
}

/** Opens the app, and waits for the editor and the first analysis. */
export async function openApp(page: Page): Promise<void> {
  await page.goto("./");
  await expect(editorLines(page).first()).toBeVisible({ timeout: 30_000 });
  await expect(orderItems(page, "C3 order").first()).toBeVisible({ timeout: 30_000 });
}

export async function selectAllCode(page: Page): Promise<void> {
  await region(page, "Editor").locator(".monaco-editor").first().click();
  await page.keyboard.press("ControlOrMeta+A");
}

/** Replaces the editor's text through the real clipboard. */
export async function paste(page: Page, code: string): Promise<void> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await selectAllCode(page);
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  await page.keyboard.press("ControlOrMeta+V");
}

export function fileTab(page: Page, name: string): Locator {
  return page.getByRole("tab", { name });
}

export function editorLine(page: Page, text: RegExp): Locator {
  return editorLines(page).filter({ hasText: text });
}

export async function choose(page: Page, menu: string, item: string | RegExp): Promise<void> {
  await page.getByRole("button", { name: menu, exact: true }).click();
  await page.getByRole("menuitem", { name: item }).first().click();
}

export async function shareLink(page: Page): Promise<string> {
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByText("Link copied.")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}
