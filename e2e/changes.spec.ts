import { expect, test } from "@playwright/test";
import { openApp } from "./helpers";

test("the code is compared with an example's past, a file and History", async ({ page }) => {
  await openApp(page);
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("menuitem", { name: "What a change changes" }).click();
  const drawer = page.getByRole("region", { name: "Comparison" });
  const causes = drawer.getByRole("list", { name: "Changes" }).getByRole("listitem");
  await expect(causes.first()).toHaveText("Auth.dispatch no longer runs in 2 classes.");
  await expect(page.getByText("skips", { exact: true })).toHaveCount(2);
  await drawer.getByRole("button", { name: "Swap before and after" }).click();
  await expect(causes.first()).toHaveText("dispatch moved from Cache to Auth in 2 classes.");

  await drawer.getByRole("button", { name: "Other code…" }).click();
  await drawer.locator("input[multiple]").setInputFiles("src/app/examples/code/comparison.py");
  await expect(drawer.getByRole("status")).toContainText(
    "No order, owner, chain or value differs.",
  );

  await page.getByRole("button", { name: "Put Auth before Cache" }).click();
  await expect(causes.first()).toHaveText("dispatch moved from Cache to Auth in 2 classes.");

  await page.getByRole("button", { name: "New", exact: true }).click();
  await page.getByRole("button", { name: "History" }).click();
  await page.getByRole("menuitem", { name: "Compare with…" }).click();
  await drawer.getByRole("list", { name: "Earlier work" }).getByRole("button").first().click();
  await expect(causes.first()).toContainText("classes are gone.");
});
