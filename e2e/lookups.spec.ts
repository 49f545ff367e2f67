import { expect, test, type Locator, type Page } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { card, clickCard, editorLine, fileTab, openApp, paste, region } from "./helpers";

const CODE = `class Root:
    def open(self):
        self.log()
    def log(self): ...
    def close(self): ...
    def __len__(self): return 0

class Left(Root):
    def open(self):
        super().open()
    def close(self): ...

class Right(Root):
    def open(self):
        if self.ready:
            super().open()
    def log(self): ...
    @property
    def ready(self): return True

class Both(Left, Right):
    def open(self):
        super().open()
        Root.open(self)
`;

const drawer = (page: Page): Locator => region(page, "Explanation");
const result = (page: Page): Locator => page.getByRole("status", { name: "What comes back" });
const items = (page: Page, name: string): Locator =>
  page.getByRole("list", { name }).getByRole("listitem");

async function choose(page: Page, name: string): Promise<void> {
  await region(page, "Attributes").getByRole("button", { name }).click();
}

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await paste(page, CODE);
  await expect(card(page, "Both")).toHaveAttribute("aria-pressed", "true");
});

test("the drawer explains lookups", async ({ page }) => {
  await test.step("traces a name on an instance, on the class and as an operator", async () => {
    await expect(drawer(page)).toBeHidden();
    await choose(page, "ready");
    await expect(items(page, "Lookup steps")).toHaveText([/Right.ready is a data descriptor/]);
    await expect(result(page)).toContainText("The property's value");
    await page.getByRole("radio", { name: "On the class" }).check();
    await expect(result(page)).toContainText("The property object");
    const name = page.getByRole("textbox", { name: "Name to look up" });
    await name.fill("__nothing");
    await expect(result(page)).toContainText(
      "AttributeError: Both has no attribute '_Both__nothing'",
    );
    await expect(region(page, "Class graph")).toContainText("not here");
    await name.fill("len(x)");
    await expect(result(page)).toContainText("Python calls Root.__len__");
    await name.fill("1 2");
    await expect(drawer(page)).toContainText("neither a name nor an operator");
    await name.press("Escape");
    await expect(drawer(page)).toBeHidden();
  });

  await test.step("follows a call, and marks each surprise", async () => {
    await choose(page, "open");
    await expect(items(page, "Call chain")).toHaveText([
      /^Both.open.*Root.open\(self\)/,
      /^Left.open/,
      /^Right.open.*sideways/,
      /^Root.open.*conditional.*self.log\(\) is answered by Right/,
      /^Root.open.*runs again/,
    ]);
    await expect(region(page, "Class graph")).toContainText("call 4, 5");
    await choose(page, "close");
    await expect(items(page, "Definitions left out")).toHaveText([/Root.close.*never runs/]);
  });

  await test.step("the matrix marks winners, filters names and lists subclasses", async () => {
    await page.getByRole("button", { name: "Overrides and subclasses" }).click();
    const row = (name: string): Locator => drawer(page).getByRole("row", { name });
    await expect(row("log").getByRole("cell")).toHaveText(["", "", "wins", "shadowed", ""]);
    await expect(row("__repr__")).toBeHidden();
    await page.getByRole("checkbox", { name: "Library" }).check();
    await expect(row("__repr__")).toBeVisible();
    await page.getByRole("checkbox", { name: "Special" }).uncheck();
    await expect(row("__len__")).toBeHidden();
    await editorLine(page, /class\sRoot/).click();
    await expect(items(page, "Direct subclasses")).toHaveText(["Left", "Right"]);
    await expect(items(page, "Further down")).toHaveText(["Both"]);
  });
});

test("the editor follows names", async ({ page }) => {
  await test.step("the editor resolves self and super() for the selected class", async () => {
    // The positions fall on the name after the dot.
    await editorLine(page, /super\(\)\.open/)
      .first()
      .hover({ position: { x: 140, y: 10 } });
    await expect(page.getByText("super() finds Right.open")).toBeVisible();
    await page.mouse.move(0, 0);
    await editorLine(page, /self\.log/).click({
      position: { x: 112, y: 10 },
      modifiers: ["ControlOrMeta"],
    });
    await expect(page.locator(".active-line-number")).toHaveText("17");
    await expect(card(page, "Both")).toHaveAttribute("aria-pressed", "true");
  });

  await test.step("F12 goes to a definition in another file", async () => {
    const files = {
      "base.py": strToU8("class Base:\n    def f(self):\n        return self.hook\n"),
      "leaf.py": strToU8("from base import Base\nclass Leaf(Base):\n    hook = 1\n"),
    };
    await page.locator("input[accept*=zip]").setInputFiles({
      name: "two.zip",
      mimeType: "application/zip",
      buffer: Buffer.from(zipSync(files)),
    });
    await clickCard(page, "Leaf");
    await choose(page, "f(self)");
    await editorLine(page, /self\.hook/).click();
    await page.keyboard.press("End");
    await page.keyboard.press("F12");
    await expect(fileTab(page, "leaf.py")).toHaveAttribute("aria-selected", "true");
    await expect(page.locator(".active-line-number")).toHaveText("3");
  });
});
