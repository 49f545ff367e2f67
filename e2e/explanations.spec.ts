import { expect, test, type Locator, type Page } from "@playwright/test";
import { editorLine, openApp, orderItems, paste, region } from "./helpers";

const CLASH = "class Base: pass\nclass Child(Base): pass\nclass Both(Base, Child): pass\n";
const GREETERS = `class Polite:
    def greet(self): pass
class Loud:
    def greet(self): pass
class Host(Polite, Loud): pass
`;

const panel = (page: Page): Locator => region(page, "Lookup orders");
const press = (page: Page, name: string): Promise<void> =>
  panel(page).getByRole("button", { name }).click();
const items = (page: Page, name: string): Locator =>
  panel(page).getByRole("list", { name }).getByRole("listitem");
const mark = (page: Page, name: string): Locator =>
  page.locator(`.graph-mark[data-class$=".${name}"]`);

test.beforeEach(({ page }) => openApp(page));

test("explains an order", async ({ page }, info) => {
  await test.step("steps through the merge, in the panel and on the graph", async () => {
    await press(page, "Merge steps");
    await press(page, "Step forward");
    await press(page, "Step forward");
    await expect(panel(page).getByRole("status")).toHaveText(
      "Store must wait: it is behind Audited in Audited’s order.",
    );
    await expect(mark(page, "Store")).toHaveText("must wait");
    await expect(items(page, "Order so far")).toHaveText(["Ledger", "Cached"]);
    await page.screenshot({ path: info.outputPath("merge.png"), animations: "disabled" });
    await press(page, "Step back");
    await expect(mark(page, "Store")).toHaveCount(0);
    await press(page, "Play step by step");
    await expect(items(page, "Order so far")).toHaveCount(3, { timeout: 15_000 });
    await page.keyboard.press("Escape");
    await expect(panel(page).getByRole("button", { name: "Merge steps" })).toBeFocused();
    await expect(page.locator(".graph-mark")).toHaveCount(0);
  });

  await test.step("says why a class is first, or that nothing forces it", async () => {
    await press(page, "Why first?");
    await expect(items(page, "Reasons")).toHaveText([/Audited inherits from Store.*line 18/]);
    await page.screenshot({ path: info.outputPath("why.png"), animations: "disabled" });
    await paste(page, "class X: pass\nclass A(X): pass\nclass B: pass\nclass C(A, B): pass\n");
    await expect(orderItems(page, "C3 order").first()).toHaveText("C");
    await press(page, "Why first?");
    await panel(page).getByLabel("One class").selectOption("4. B");
    await expect(panel(page).getByRole("status")).toContainText(
      "No class statement forces X before B",
    );
  });
});

test("explains a failure, and other orders", async ({ page }, info) => {
  await test.step("shows the contradiction, and applies a fix", async () => {
    await paste(page, CLASH);
    await expect(items(page, "Contradicting demands")).toHaveText([
      /Both lists Base before Child.*line 3/,
      /Child inherits from Base.*line 2/,
    ]);
    await press(page, "line 2");
    await press(page, "Draw on the graph");
    await expect(mark(page, "Child")).toBeVisible();
    await page.screenshot({ path: info.outputPath("fails.png"), animations: "disabled" });
    await press(page, "Merge steps");
    await panel(page).getByRole("slider").press("End");
    await expect(panel(page).getByRole("status")).toContainText("Both has no C3 order");
    await press(page, "Back to the orders");
    await press(page, "Reorder the bases: Both(Child, Base)");
    await expect(orderItems(page, "C3 order")).toHaveText(["Both", "Child", "Base", "object"]);
  });

  await test.step("marks a problem's class until it is clicked again", async () => {
    await paste(page, CLASH);
    const problem = region(page, "Problems").getByRole("button", { name: "inconsistent-mro" });
    await problem.click();
    await expect(mark(page, "Both")).toBeVisible();
    await problem.click();
    await expect(mark(page, "Both")).toHaveCount(0);
  });

  await test.step("reorders bases by keyboard and by dragging, as one edit", async () => {
    await paste(page, GREETERS);
    await expect(orderItems(page, "C3 order").first()).toHaveText("Host");
    await press(page, "What if");
    await panel(page).getByRole("button", { name: "Polite" }).press("ArrowDown");
    await expect(items(page, "Bases")).toHaveText(["Loud", "Polite"]);
    await page.keyboard.press("ArrowUp");
    await expect(items(page, "Bases")).toHaveText(["Polite", "Loud"]);
    await items(page, "Bases").first().dragTo(items(page, "Bases").last());
    await expect(items(page, "New order")).toHaveText(["Host", "Loud", "Polite", "object"]);
    await expect(items(page, "Changes").last()).toHaveText(
      "greet moved from Polite to Loud in Host.",
    );
    await page.screenshot({ path: info.outputPath("whatif.png"), animations: "disabled" });
    await press(page, "Apply to the code");
    await expect(editorLine(page, /Host\(Loud,\sPolite\)/)).toBeVisible();
    await page.keyboard.press("ControlOrMeta+Z");
    await expect(editorLine(page, /Host\(Polite,\sLoud\)/)).toBeVisible();
  });

  await test.step("tries a method's removal and a new base, but applies no failure", async () => {
    const apply = panel(page).getByRole("button", { name: "Apply to the code" });
    await paste(page, "from enum import Enum\nclass Tone(str, Enum):\n    def loud(self): pass\n");
    await expect(orderItems(page, "C3 order").first()).toHaveText("Tone");
    await press(page, "What if");
    await panel(page).getByRole("button", { name: "str", exact: true }).press("ArrowDown");
    await expect(panel(page)).toContainText("Python would reject Tone.");
    await expect(apply).toBeDisabled();
    await press(page, "Start again");
    await press(page, "Remove a method");
    await page.getByRole("option", { name: "loud" }).click();
    await expect(items(page, "Changes")).toHaveText("Tone.loud is gone from Tone.");
    await press(page, "Add a base");
    await page.getByRole("combobox", { name: "Add a base" }).fill("nowhere.Thing");
    await page.keyboard.press("Enter");
    await expect(panel(page)).toContainText("Thing is not found");
    await expect(apply).toBeDisabled();
  });

  await test.step("labels the tutorials' rule, and notes where it is wrong", async () => {
    await paste(
      page,
      "class Task: pass\nclass Timed: pass\nclass Quiz(Task, Timed): pass\nclass Graded(Task): pass\nclass Exam(Quiz, Graded): pass\n",
    );
    await expect(orderItems(page, "C3 order").first()).toHaveText("Exam");
    await press(page, "Tutorials’ rule");
    await expect(items(page, "Misconception").nth(2)).toHaveText("Timed");
    await expect(panel(page)).toContainText("it takes Timed where C3 takes Graded");
    await page.screenshot({ path: info.outputPath("tutorial.png"), animations: "disabled" });
  });
});
