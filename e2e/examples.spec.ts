import { expect, test } from "@playwright/test";
import { EXAMPLE_GROUPS } from "../src/app/examples/catalog";
import { NOTES } from "../src/app/examples/notes";
import { openApp, orderItems } from "./helpers";

test("each example opens with its class, its view and its note", async ({ page }) => {
  await openApp(page);
  for (const { id, title, view } of EXAMPLE_GROUPS.flatMap((group) => group.examples)) {
    await page.getByRole("button", { name: "Examples" }).click();
    await page.getByRole("menuitem", { name: title }).click();
    await expect(page.getByRole("note", { name: "What to notice" })).toContainText(NOTES[id]);
    await expect(orderItems(page, "Depth-first order").first()).toContainText(
      view.classId.replace("main.", ""),
    );
    const query = page.getByRole("textbox", { name: "Name to look up" });
    if (view.drawer === "lookup") await expect(query).toHaveValue(view.query ?? view.attribute);
    else await expect(query).toHaveCount(0);
  }
});
