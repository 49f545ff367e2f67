import { expect, test } from "@playwright/test";
import { clickCard, editorLines, openApp, paste, region } from "./helpers";

test.use({ viewport: { width: 1280, height: 720 } });

const MIXINS = `class Store:
    def save(self): return "a line that is far too long for the width of the editor's column"
class Audit:
    def save(self): return super().save()
class Cache(Store): pass
class Mail(Store): pass
class Index(Cache, Mail): pass
class Search(Index, Mail): pass
class Shop(Search, Index, Cache, Mail, Audit): pass
`;

test("on a small laptop, the answer, a fix and the order so far are whole", async ({ page }) => {
  await openApp(page);
  await paste(page, MIXINS);
  await expect(page.locator(".problem-fix").first()).toBeInViewport({ ratio: 1 });
  await expect.poll(() => editorLines(page).count()).toBeGreaterThan(MIXINS.split("\n").length);

  await clickCard(page, "Shop");
  const merge = page.getByRole("button", { name: "Merge steps" });
  await merge.click();
  await expect(page.getByRole("list", { name: "Order so far" })).toBeInViewport({ ratio: 1 });
  await page.getByRole("button", { name: "Share" }).focus();
  await page.keyboard.press("Escape");
  await expect(merge).toBeFocused();

  const row = region(page, "Attributes").getByRole("button", { name: /save/ }).first();
  await row.click();
  const answer = page.getByRole("status", { name: "What comes back" });
  await expect(answer).toContainText(/^Shop gets save from Store\. main\.py:2/);
  await expect(answer).toBeInViewport({ ratio: 1 });
  await editorLines(page).last().click();
  await page.keyboard.press("Escape");
  await expect(answer).toBeHidden();
  await expect(row).toBeFocused();
});

test("a double click applies a fix once, and the editor's menu has a background", async ({
  page,
}) => {
  await openApp(page);
  await paste(page, MIXINS);
  await page.locator(".problem-fix").first().dblclick();
  await expect(page.locator(".problem-fix")).toHaveCount(0);
  await expect(page.getByText("The code has changed")).toBeHidden();

  await editorLines(page).first().click({ button: "right" });
  await expect(page.locator(".monaco-menu-container .monaco-scrollable-element")).toHaveCSS(
    "background-color",
    "rgb(255, 255, 255)",
  );
});
