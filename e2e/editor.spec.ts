import { expect, test, type Locator, type Page } from "@playwright/test";
import { card, editorLine, openApp, orderItems, paste, region, selectAllCode } from "./helpers";

const selected = (page: Page): Locator => orderItems(page, "Depth-first order").first();

test.beforeEach(({ page }) => openApp(page));

test("the editor and the panes around it", async ({ page }) => {
  await test.step("the selection follows a class while it is renamed", async () => {
    await editorLine(page, /class\sAudited/).click();
    await page.keyboard.press("Home");
    for (const _ of "class Audited") await page.keyboard.press("ArrowRight");
    await page.keyboard.type("Twice");
    await expect(selected(page)).toHaveText("AuditedTwice");
  });

  await test.step("in long code, a rename and a new base reach the card and the orders", async () => {
    const filler = "# A line that only makes the code long.\n".repeat(200);
    await paste(page, `${filler}class A: pass\nclass B: pass\nclass C(A): pass`);
    await expect(selected(page)).toHaveText("C");
    await editorLine(page, /class\sC/).click();
    await page.keyboard.press("End");
    for (const _ of "): pass") await page.keyboard.press("ArrowLeft");
    await page.keyboard.type(", B", { delay: 50 });
    for (const _ of "(A, B") await page.keyboard.press("ArrowLeft");
    await page.keyboard.type("hildOfBoth", { delay: 50 });
    await expect(orderItems(page, "C3 order")).toHaveText([/^ChildOfBoth/, /^A/, /^B/, /^object/]);
    const header = card(page, "ChildOfBoth");
    await expect.poll(() => header.evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
  });

  await test.step("the side panes fold away and come back", async () => {
    for (const [pane, name] of [
      ["code", "Editor"],
      ["inspector", "Attributes"],
    ] as const) {
      await page.getByRole("button", { name: `Hide the ${pane}` }).click();
      await expect(page.locator(`section[aria-label="${name}"]`)).toBeHidden();
      await page.getByRole("button", { name: `Show the ${pane}` }).click();
      await expect(region(page, name)).toBeVisible();
    }
  });

  await test.step("the cursor selects the innermost class", async () => {
    await paste(
      page,
      "class Outer:\n    class Inner:\n        a = 1\n    b = 2\nclass Sub(Outer): pass\n",
    );
    await expect(selected(page)).toHaveText("Sub");
    await editorLine(page, /a\s=\s1/).click();
    await expect(selected(page)).toHaveText("Inner");
    await page.keyboard.press("ArrowDown");
    await expect(selected(page)).toHaveText("Outer");
  });

  await test.step("a paste selects the most instructive class, wherever the cursor lands", async () => {
    await paste(
      page,
      "class A: pass\nclass B(A): pass\nclass C(A): pass\nclass D(B, C): pass\nclass Z: pass",
    );
    await expect(selected(page)).toHaveText("D");
  });

  await test.step("clicking an attribute or a problem goes to its line", async () => {
    await paste(
      page,
      `class A:\n    far = 1\n${"\n".repeat(200)}class B(A, A): pass\nclass C(A): pass\n`,
    );
    await expect(card(page, "C")).toBeVisible();
    await editorLine(page, /class\sC/).click();
    await region(page, "Attributes").getByRole("button", { name: "far" }).click();
    await expect(editorLine(page, /far\s=\s1/)).toBeInViewport();
    await region(page, "Problems").getByRole("button", { name: "duplicate base class A" }).click();
    await expect(editorLine(page, /class\sB/)).toBeInViewport();
    await expect(selected(page)).toHaveText("B");
  });

  await test.step("empty input and input with no class each get a hint", async () => {
    await paste(page, "print('hello')\n");
    await expect(page.getByText("No classes in this code yet")).toBeVisible();
    await selectAllCode(page);
    await page.keyboard.press("Delete");
    await page.getByRole("button", { name: "Load an example" }).click();
    await expect(selected(page)).toHaveText("Ledger");
    await expect(editorLine(page, /class\sLedger/)).toBeVisible();
  });
});

test("copy and paste still reach the editor after Find", async ({ page }) => {
  await paste(page, "class Before: pass\n");
  await expect(card(page, "Before")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("combobox").fill("Before");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("combobox")).toBeHidden();
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.keyboard.press("ControlOrMeta+c");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("Before");
  await paste(page, "class After: pass\n");
  await expect(card(page, "After")).toBeVisible();
});
