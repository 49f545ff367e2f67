import { expect, test, type Page } from "@playwright/test";
import { choose, editorLine, editorLines, region } from "./helpers";

test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

/** The names of the controls in sight that are under 40 pixels either way. */
function smallTargets(page: Page): Promise<string[]> {
  return page.locator("button, a, select, input").evaluateAll((controls) =>
    controls
      .filter((control) => !control.closest("[inert], .graph-world, .monaco-editor"))
      .filter((control) => {
        const { width, height } = (control.closest("label") ?? control).getBoundingClientRect();
        return width > 0 && Math.round(Math.min(width, height)) < 40;
      })
      .map((control) => control.ariaLabel ?? control.textContent),
  );
}

test("a phone, by touch", async ({ page, context }) => {
  const tap = (name: string) => page.getByRole("button", { name, exact: true }).tap();
  const showPane = (name: string) => page.getByRole("tab", { name, exact: true }).tap();
  await page.goto("./");

  await test.step("an example's note shows with the graph, and targets fit a finger", async () => {
    await choose(page, "Examples", /diamond/i);
    await expect(page.getByRole("note", { name: "What to notice" })).toBeInViewport();
    await expect(region(page, "Class graph")).toBeVisible();
    for (const pane of ["Graph", "Inspector", "Code"]) {
      await showPane(pane);
      expect(await smallTargets(page)).toEqual([]);
    }
  });

  await test.step("a paste replaces everything, and its repair is undone after a rotation", async () => {
    await expect(editorLines(page).first()).toBeVisible();
    await page.evaluate(() => navigator.clipboard.writeText(">>> class Pasted: pass"));
    await tap("Paste over everything");
    await expect(editorLines(page).filter({ hasText: /\S/ })).toHaveText([/^class\sPasted:\spass/]);
    await page.getByRole("button", { name: "Undo" }).focus();
    // A tablet's height, so that the panes are laid out anew.
    await page.setViewportSize({ width: 900, height: 600 });
    await expect(page.getByRole("tablist", { name: "Panes" })).toBeHidden();
    await tap("Undo");
    await expect(editorLine(page, />>>\sclass\sPasted/)).toBeVisible();
  });

  await test.step("a field stands in for a clipboard that may not be read", async () => {
    await context.clearPermissions();
    await context.grantPermissions([]);
    await tap("Paste over everything");
    await page.getByRole("dialog").getByRole("textbox").fill("class Typed: pass");
    await tap("Replace the code");
    await expect(editorLines(page)).toHaveText([/class\sTyped/]);
  });
});
