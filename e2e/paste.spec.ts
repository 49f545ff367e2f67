import { expect, test, type Locator, type Page } from "@playwright/test";
import { DAMAGE, SETTINGS, WHOLE_FORMS, WRAPPERS } from "../test/support/pasteForms";
import { card, editorLine, openApp, orderItems, paste, region } from "./helpers";

const CODE = `class Pen:
    def write(self):
        print("ink")


class Quill(Pen):
    def sharpen(self):
        pass
`;
const SESSION = SETTINGS["a session"](CODE);
const REPAIRS = [
  ["a session", SESSION, "Removed prompts"],
  ["quoted Markdown", WRAPPERS["a quote"](SETTINGS.Markdown(CODE)), "Markdown"],
  ["a notebook", WHOLE_FORMS["a notebook"](CODE), "code cells"],
  ["one line", WHOLE_FORMS["one line"](CODE), "line breaks (a guess)"],
  ["curly quotes", DAMAGE["curly quotes"](DAMAGE["no-break spaces"](CODE)), "curly quotes"],
] as const;

const note = (page: Page): Locator => page.locator(".toast");

async function expectClasses(page: Page): Promise<void> {
  await expect(orderItems(page, "C3 order")).toHaveText(["Quill", "Pen", "object"]);
  await expect(region(page, "Attributes")).toContainText("sharpen");
  await expect(region(page, "Attributes")).toContainText("write");
}

async function openFile(page: Page, name: string, buffer: Buffer): Promise<void> {
  const chooser = page.locator("input[type=file][multiple]");
  await chooser.setInputFiles({ name, mimeType: "application/octet-stream", buffer });
}

test.beforeEach(({ page }) => openApp(page));

test("undoing a repair, and what is left alone", async ({ page }) => {
  await test.step("one undo gives back the raw paste, and another the code before it", async () => {
    await paste(page, SESSION);
    await expect(note(page)).toContainText("Repaired the paste.");
    await expect(editorLine(page, />>>/)).toHaveCount(0);
    await page.keyboard.press("ControlOrMeta+Z");
    await expect(editorLine(page, />>>\sclass\sPen/)).toBeVisible();
    await expect(note(page)).toBeEmpty();
    await page.keyboard.press("ControlOrMeta+Z");
    await expect(card(page, "Ledger")).toBeVisible();
  });

  await test.step("a mistake stays a problem, and a doctest stays text", async () => {
    await paste(page, 'class Pen:\n    """\n    >>> class Fake: pass\n    """\nclass Quill(Pen\n');
    await expect(region(page, "Problems")).toContainText("never closed");
    await expect(editorLine(page, />>>\sclass\sFake/)).toBeVisible();
    await expect(note(page)).toBeEmpty();
  });

  await test.step("the note's button undoes a guess", async () => {
    await paste(page, DAMAGE["lost indentation"](CODE));
    await expect(note(page)).toContainText("with a guess");
    await note(page).getByRole("button", { name: "Undo" }).click();
    await expect(editorLine(page, /^def\swrite/)).toBeVisible();
  });

  await test.step("a paste under other code is repaired in its place, and typing goes on", async () => {
    await paste(page, "class Pen: pass\n");
    await page.evaluate(() => navigator.clipboard.writeText(">>> class Quill(Pen): pass"));
    await page.keyboard.press("ControlOrMeta+V");
    await expect(note(page)).toContainText("Removed prompts");
    await page.keyboard.type("class Nib: pass");
    for (const name of ["Pen", "Quill", "Nib"]) await expect(card(page, name)).toBeVisible();
  });

  await test.step("text with no paste event, at the end of a comment, is repaired", async () => {
    await paste(page, "# Some pens.");
    await page.keyboard.insertText(SESSION);
    await expect(note(page)).toContainText("lines of its own");
    await expectClasses(page);
  });

  await test.step("another language and a binary file each get a message", async () => {
    await paste(page, "class Quill extends Pen {\n  constructor() { super(); }\n}\n");
    await expect(note(page)).toContainText("it looks like JavaScript, not Python");
    await openFile(page, "pen.png", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]));
    await expect(note(page)).toContainText("binary data");
  });

  await test.step("a file that is opened by itself is repaired", async () => {
    await openFile(page, "pens.txt", Buffer.from(`\ufeff${SESSION}`, "utf16le"));
    await expect(note(page)).toContainText("Read the file as UTF-16. Removed prompts");
    await expectClasses(page);
  });
});

test("a damaged paste is repaired, with a note", async ({ page }) => {
  for (const [name, text, said] of REPAIRS) {
    await test.step(name, async () => {
      // Every repair gives the same classes, so those of the last one must go first.
      await paste(page, "class Blank: pass\n");
      await expect(orderItems(page, "C3 order")).toHaveText(["Blank", "object"]);
      await expect(note(page)).toBeEmpty();
      await paste(page, text);
      await expect(note(page)).toContainText(said);
      await expectClasses(page);
    });
  }
});
