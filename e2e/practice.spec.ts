import { expect, test } from "@playwright/test";
import { deflateSync } from "node:zlib";
import { seriousFaults } from "./axe";
import { card, choose, clickCard, editorLine, openApp, orderItems, paste, region } from "./helpers";

const BASES = "class Top: ...\nclass Left(Top): ...\nclass Right(Top): ...\n";
const QUIZ = {
  title: "Diamonds",
  questions: [
    {
      kind: "order",
      code: `${BASES}class Low(Left, Right): ...\n`,
      classId: "main.Low",
      note: "<b>Think</b>",
    },
    { kind: "accepts", code: `${BASES}class Bad(Top, Left): ...\n`, classId: "main.Bad" },
  ],
};

test("practice hides its answers, explains them, and leaves the user's code alone", async ({
  page,
}) => {
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const answer = region(page, "Answer");
  await openApp(page);
  await paste(page, "class MyOwn: ...\n");
  await expect(card(page, "MyOwn")).toBeVisible();

  await choose(page, "Examples", /^Practice/);
  await answer.getByRole("group").getByRole("button").first().press("Space");
  await button("Check").press("Enter");
  await expect(button("Next")).toBeFocused();
  await page.reload();
  await expect(page.getByText(/1 right, 0 wrong|0 right, 1 wrong/)).toBeVisible();
  await button("Reset").click();
  await expect(page.getByText("0 right, 0 wrong")).toBeVisible();

  await page.goto("./#quiz=1.damaged");
  await expect(page.getByRole("alert")).toContainText("This quiz cannot be opened.");
  await page.goto(`./#quiz=1.${deflateSync(JSON.stringify(QUIZ)).toString("base64url")}`);
  await expect(page.getByText("<b>Think</b>")).toBeVisible();
  for (const name of ["Low", "Right"]) await clickCard(page, name);
  await button("Undo").click();
  for (const name of ["Left", "Top", "Right"]) await clickCard(page, name);
  await expect(page.getByRole("list", { name: "Your order" })).toContainText(/Left.*Top.*Right/);
  await card(page, "Low").press("ArrowUp");
  await expect(page.locator(".graph-badge, .graph-hop, .orders")).toHaveCount(0);
  expect(await seriousFaults(page)).toEqual([]);
  await button("Check").click();
  await expect(answer.getByRole("status")).toContainText(
    /Not quite.*Left, Right, Top.*depth-first/,
  );
  await expect(region(page, "Lookup orders")).toBeVisible();
  expect(await seriousFaults(page)).toEqual([]);

  await button("Next").click();
  const failed = page.locator('.graph-card[data-status="failed"]');
  await expect(card(page, "Bad")).toBeVisible();
  await expect(failed).toHaveCount(0);
  await answer.getByRole("group").getByRole("button").first().click();
  await button("Check").click();
  await expect(failed).toHaveCount(1);
  await button("Next").click();
  await expect(page.getByRole("heading", { name: /You got . of 2 right/ })).toBeFocused();

  await button("Back to your code").click();
  await expect(editorLine(page, /MyOwn/)).toBeVisible();
  await expect(orderItems(page, "C3 order").first()).toContainText("MyOwn");
});
