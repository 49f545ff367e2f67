import { expect, test } from "@playwright/test";
import { clickCard, openApp, orderItems, paste, region } from "./helpers";

const VEHICLES = `class Boat: pass

class Vehicle:
    wheels = 0
    def move(self, speed=1):
        """Go forward."""

class Car(Vehicle):
    wheels = 4
    __key = "spare"

class Plane(Vehicle):
    def move(self, speed=900): ...

class FlyingCar(Car, Plane):
    @property
    def mode(self): ...
`;

const startingWith = (...names: string[]): RegExp[] =>
  names.map((name) => new RegExp(`^${name}\\b`));

test.beforeEach(({ page }) => openApp(page));

test("the first example", async ({ page }) => {
  await test.step("the first view shows two orders that differ", async () => {
    await expect(orderItems(page, "Depth-first order")).toHaveText(
      startingWith("Ledger", "Cached", "Store", "Audited"),
    );
    await expect(orderItems(page, "C3 order")).toHaveText(
      startingWith("Ledger", "Cached", "Audited", "Store", "object"),
    );
  });

  await test.step("playback walks along both orders", async () => {
    const current = region(page, "Lookup orders").locator('[aria-current="step"]');
    await page.getByRole("button", { name: "Step forward" }).click({ clickCount: 4 });
    await page.getByRole("button", { name: "Step back" }).click();
    await expect(current).toHaveText(["Store", "Audited"]);
    await page.getByRole("button", { name: "Play step by step" }).click();
    await expect(current).toHaveCount(0);
    await expect(page.getByRole("button", { name: "Play step by step" })).toBeVisible();
  });

  await test.step("attributes are listed three ways", async () => {
    const attributes = region(page, "Attributes");
    const rows = attributes.getByRole("listitem");
    await expect(rows.filter({ hasText: /^save/ })).toHaveText([/overrides Store/]);
    await expect(attributes).not.toContainText("__repr__");
    await attributes.getByRole("button", { name: "special names" }).click();
    await expect(attributes).toContainText("__repr__");
    await attributes.getByRole("radio", { name: "By class" }).check();
    await expect(rows.filter({ hasText: /^save/ })).toHaveText([
      /overrides Store/,
      /overridden by Audited/,
    ]);
    await attributes.getByRole("radio", { name: "Own" }).check();
    await expect(rows).toHaveText([/^currency/]);
  });
});

test("pasted code", async ({ page }) => {
  await test.step("paste, click a card, read its attributes and compare the orders", async () => {
    const attributes = region(page, "Attributes");
    await paste(page, VEHICLES);
    await clickCard(page, "Car");
    await expect(
      attributes.getByRole("group", { name: "From Car" }).getByRole("listitem"),
    ).toHaveText([/wheels = 4.*class variable.*overrides Vehicle/, /_Car__key.*written as __key/]);
    await expect(
      attributes.getByRole("group", { name: "From Vehicle" }).getByRole("listitem"),
    ).toHaveText([/move\(self, speed=1\).*method.*Go forward\./]);
    await expect(page.getByText("The orders agree.")).toBeVisible();

    await clickCard(page, "FlyingCar");
    await expect(orderItems(page, "Depth-first order")).toHaveText(
      startingWith("FlyingCar", "Car", "Vehicle", "Plane"),
    );
    await expect(orderItems(page, "C3 order")).toHaveText(
      startingWith("FlyingCar", "Car", "Plane", "Vehicle", "object"),
    );
    await page
      .getByRole("button", {
        name: "move: depth-first finds it in Vehicle, but Python finds it in Plane.",
      })
      .click();
    const hasMove = { has: page.getByRole("img", { name: "has move" }) };
    await expect(orderItems(page, "Depth-first order").filter(hasMove)).toHaveText("Vehicle");
    await expect(orderItems(page, "C3 order").filter(hasMove)).toHaveText("Plane");
  });

  await test.step("a class with no consistent order shows CPython's message", async () => {
    await paste(page, "class A: pass\nclass B(A): pass\nclass C(A, B): pass\n");
    const message = "Cannot create a consistent method resolution order (MRO) for bases A, B";
    await expect(region(page, "Lookup orders")).toContainText(message);
    await expect(region(page, "Problems")).toContainText(message);
    await expect(region(page, "Editor").locator(".squiggly-error").first()).toBeVisible();
    await expect(orderItems(page, "Depth-first order")).toHaveText(["C", "A", "B"]);
  });

  await test.step("an unresolved base makes the order not certain", async () => {
    await paste(page, "from elsewhere import Base\nclass Mine(Base): pass\n");
    await expect(region(page, "Lookup orders")).toContainText(/not certain.*Base/);
  });
});
