import { expect, test } from "@playwright/test";
import { seriousFaults } from "./axe";
import { card, clickCard, openApp, paste, region } from "./helpers";

const NOTE = "<b>Mind</b> the order & the bases";

test("questions about two programs travel as one link", async ({ page, context }) => {
  const ask = page.getByRole("button", { name: "Ask this" });
  const dialog = page.getByRole("dialog", { name: "Ask this" });
  const button = (name: string) => dialog.getByRole("button", { name });
  const copied = () => page.evaluate(() => navigator.clipboard.readText());

  await openApp(page);
  await paste(page, "class Top: pass\nclass Low(Top): pass\n");
  await clickCard(page, "Low");
  await expect(page.getByRole("heading", { name: /^Low\b/ })).toBeVisible();
  await ask.click();
  await button("Add: The order of Low").click();
  await page.keyboard.press("Escape");
  await expect(ask).toBeFocused();

  await paste(page, "class Bird:\n    legs = 2\nclass Duck(Bird): pass\n");
  await expect(card(page, "Duck")).toBeVisible();
  await page.reload();
  await clickCard(page, "Duck");
  await expect(page.getByRole("heading", { name: /^Duck\b/ })).toBeVisible();
  await region(page, "Attributes").getByRole("button", { name: /legs/ }).click();
  await ask.click();
  await expect(dialog.getByText("legs is not a method of Duck")).toBeVisible();
  await button("Add: Where Duck finds legs").click();
  await button("Add: The order of Duck").click();
  await dialog.getByLabel("Title of the quiz").fill("Week 3");
  await dialog.getByLabel("Text for question 2").fill(NOTE);
  await button("Remove question 3").click();
  await button("Move question 2 up").press("Enter");
  await expect(button("Move question 1 up")).toBeFocused();

  await button("Copy embed code").click();
  await expect.poll(copied).toMatch(/^<iframe src=".*#embed&amp;quiz=1\./);
  await button("Copy link").click();
  await expect(dialog.getByText("Link copied.")).toBeVisible();
  const tryIt = dialog.getByRole("link", { name: "Try it" });
  await expect(tryIt).toHaveAttribute("href", await copied());
  expect(await seriousFaults(page)).toEqual([]);

  const [student] = await Promise.all([context.waitForEvent("page"), tryIt.click()]);
  await expect(student.getByText("Week 3")).toBeVisible();
  await expect(student.getByText("Question 1 of 2")).toBeVisible();
  await expect(student.getByText(NOTE)).toBeVisible();
  await region(student, "Answer").getByRole("button", { name: "Bird" }).click();
  await student.getByRole("button", { name: "Check" }).click();
  await expect(student.getByRole("button", { name: "Ask this" })).toHaveCount(0);
  await student.getByRole("button", { name: "Next", exact: true }).click();
  await expect(student.getByRole("heading", { name: /search Low/ })).toBeVisible();
});
