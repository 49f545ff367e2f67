import { expect, test } from "@playwright/test";
import { openApp, paste, region } from "./helpers";

const LAMPS = `class Lamp:
    watts = 40

desk = Lamp()
desk.watts = 60
Lamp.watts = 25
`;

test("objects follow the slider, and a lookup is traced from one", async ({ page }) => {
  await openApp(page);
  const objects = region(page, "Objects");
  await expect(objects).toHaveCount(0);
  await paste(page, LAMPS);
  await expect(objects).toContainText("watts = 60 shadows Lamp");
  await expect(region(page, "Attributes")).toContainText("watts = 25");

  await objects.getByRole("button", { name: "watts = 60" }).click();
  await expect(page.getByText("desk's own watts: 60.")).toBeVisible();

  await objects.getByRole("slider", { name: "Statement" }).press("Home");
  await expect(objects).toContainText("desk is a new instance of Lamp.");
  await expect(region(page, "Attributes")).toContainText("watts = 40");
  await expect(page.getByText("desk has no watts of its own.")).toBeVisible();
});
