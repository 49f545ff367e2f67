import { expect, test } from "@playwright/test";
import { card, clickCard, openApp, orderItems, paste, region } from "./helpers";

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await page.getByRole("radio", { name: "Python 2" }).check();
});

test("Python 2 mode", async ({ page }) => {
  await test.step("a classic class uses depth-first, beside what C3 would give", async () => {
    const orders = region(page, "Lookup orders");
    await expect(orders.getByRole("heading", { name: "in force" })).toContainText("Depth-first");
    await expect(orderItems(page, "Depth-first order")).toHaveText([
      "Ledger",
      "Cached",
      "Store",
      "Audited",
    ]);
    await expect(orderItems(page, "C3 order")).toHaveText(["Ledger", "Cached", "Audited", "Store"]);
    await expect(orders).toContainText(
      "Python 2 searches depth-first and finds it in Store, but C3 would find it in Audited.",
    );
    await expect(region(page, "Problems")).toContainText("gets save from Store");
  });

  await test.step("classic and new-style classes are told apart", async () => {
    await paste(
      page,
      "class A: pass\nclass B(A): pass\nclass Odd(A, B): pass\nclass New(object): pass\n",
    );
    const orders = region(page, "Lookup orders");
    await expect(card(page, "Odd").locator("..")).toContainText("classic");
    await expect(card(page, "New").locator("..")).toContainText("new-style");
    await expect(orders).toContainText("C3 has no order for it");
    await clickCard(page, "New");
    await expect(orders.getByRole("heading", { name: "in force" })).toContainText("C3");
  });
});
