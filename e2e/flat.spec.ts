import { expect, test } from "@playwright/test";
import { clickCard, openApp, paste, region } from "./helpers";

const CODE = `class Store:
    class Meta:
        ordering = ["name"]
    def save(self): return "stored"

class Cart(Store):
    class Meta(Store.Meta): pass
    def save(self): super().save()

class Draft(Store):
    def save(self): pass
`;

test("the flat class links to the code, and a trace leads to the overrides below", async ({
  page,
}) => {
  await openApp(page);
  await paste(page, CODE);
  await clickCard(page, "Cart");
  await page.getByRole("button", { name: "Flat class" }).click();
  const flat = page.getByRole("dialog", { name: "Flat class" });
  await expect(flat.getByRole("list", { name: "Members of Cart.Meta" })).toContainText(
    /Store\.Meta.*ordering = \["name"\]/,
  );
  await flat.getByRole("textbox").fill("sav");
  await expect(flat.getByRole("listitem")).toHaveText(/super.*reached.*return "stored"/);
  await flat.getByRole("button", { name: "main.py:4" }).click();
  await expect(flat).toBeHidden();

  await region(page, "Attributes").getByRole("button", { name: /save/ }).first().click();
  await page.getByRole("button", { name: "Overrides below Store: 2 classes" }).click();
  await expect(
    page.getByRole("list", { name: "Overrides below" }).getByRole("listitem"),
  ).toHaveText([/Cartextends/, /Draftreplaces/]);
  await expect(page.locator(".graph-mark")).toHaveText(["the base", "extends", "replaces"]);
});
