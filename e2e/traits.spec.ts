import { expect, test, type Locator, type Page } from "@playwright/test";
import { card, openApp, paste, region } from "./helpers";

const CODE = `from abc import ABC, abstractmethod
from typing import Protocol

class Shape(ABC):
    @abstractmethod
    def area(self): ...
    @abstractmethod
    def scale(self, by): ...
class Square(Shape):
    def area(self): return 1
class Drawable(Protocol):
    def draw(self): ...
    def erase(self): ...
@Shape.register
class Deck:
    def __len__(self): return 0
    def __getitem__(self, index): raise IndexError
    def __enter__(self): return self
    def draw(self): ...
class Missing(KeyError): pass
try: pass
except LookupError: pass
except Missing: pass
`;

async function openBadge(page: Page, name: string, badge: string): Promise<Locator> {
  await card(page, name).dispatchEvent("click");
  await region(page, "Attributes").getByRole("button", { name: badge, exact: true }).click();
  return region(page, "Explanation");
}

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await expect(page.getByRole("group", { name: "Badges" })).toHaveCount(0);
  await paste(page, CODE);
});

test("badges open their explanations", async ({ page }) => {
  await test.step("an abstract class says what keeps it from being instantiated", async () => {
    const drawer = await openBadge(page, "Square", "abstract");
    await expect(drawer).toContainText("Square() raises TypeError: scale is still abstract.");
    await expect(drawer).toContainText("Square.area implemented");
  });

  await test.step("a badge opens its syntax, and a near miss says what it lacks", async () => {
    const drawer = await openBadge(page, "Deck", "almost context manager");
    const row = (name: string): Locator => drawer.getByRole("listitem", { name, exact: true });
    await expect(row("almost context manager")).toBeInViewport();
    await expect(row("almost context manager")).toContainText("Deck lacks __exit__");
    await expect(row("sized")).toContainText(/len\(x\).*Deck\.__len__/);
    await expect(row("almost Drawable")).toContainText("Deck lacks erase");
  });

  await test.step("any two classes can be asked about", async () => {
    const drawer = await openBadge(page, "Deck", "virtual subclass");
    const answer = drawer.getByRole("status");
    await expect(answer).toContainText(/^YesShape\.register\(Deck\)/);
    await drawer.getByLabel("Possible base").selectOption({ label: "Drawable" });
    await expect(answer).toContainText("without @runtime_checkable");
    await drawer.getByLabel("Possible base").selectOption({ label: "Sized" });
    await expect(answer).toContainText(/^Yes.*Deck\.__len__/);
    await drawer.getByLabel("Possible subclass").selectOption({ label: "Square" });
    await expect(answer).toContainText(/^No.*Square lacks __len__/);
  });

  await test.step("an exception shows its tree, and links to the clauses that catch it", async () => {
    const drawer = await openBadge(page, "Missing", "exception");
    await expect(drawer.getByRole("list", { name: "Exception tree" })).toHaveText(
      "BaseExceptionExceptionLookupErrorKeyErrorMissing",
    );
    await expect(drawer).toContainText(
      "Line 23 would catch it as Missing, but line 22 takes it first.",
    );
    await drawer.getByRole("button", { name: "Line 22" }).click();
    await expect(region(page, "Editor").locator(".active-line-number")).toHaveText("22");
  });
});
