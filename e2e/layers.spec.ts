import { expect, test, type Locator, type Page } from "@playwright/test";
import { card, openApp, orderItems, paste, region } from "./helpers";

const GARAGE = `class Engine: pass
class Wheel: pass
class Car:
    towing: "Car | None"
    def __init__(self):
        self.engine = Engine()
        self.wheels: list[Wheel] = []
`;

const DOGS = `class Dog:
    def __init__(self, name): self.name = name
class Cat: pass
dog = Dog("Rex")
tom = Cat()
tom.enemy = dog
`;

function links(page: Page, kind: string): Locator {
  return region(page, "Class graph").locator(`g[data-kind="${kind}"]`);
}

async function layerSwitch(page: Page, name: string): Promise<Locator> {
  await region(page, "Class graph").getByText("Layers", { exact: true }).click();
  return page.getByRole("checkbox", { name });
}

test.beforeEach(({ page }) => openApp(page));

test("links in small code", async ({ page }) => {
  await test.step("the first view has no layers", async () => {
    await expect(links(page, "base").first()).toBeAttached();
    await expect(page.locator(".graph-link, .graph-object, .graph-layers")).toHaveCount(0);
  });

  await test.step("a delegation is drawn, also to a part of unknown class", async () => {
    await paste(
      page,
      `class File: pass
class Proxy:
    def __getattr__(self, name): return getattr(self.inner, name)
class Logged(Proxy):
    def __init__(self): self.inner = File()
`,
    );
    await expect(links(page, "delegates")).toHaveText(["inner", "inner"]);
    await expect(region(page, "Class graph").getByText("class unknown")).toHaveCount(1);
  });

  await test.step("an abstract class is marked, and linked to what is registered with it", async () => {
    await paste(
      page,
      `from abc import ABC, abstractmethod
class Shape(ABC):
    @abstractmethod
    def area(self): ...
class Square(Shape):
    def area(self): return 1
class Blob: pass
Shape.register(Blob)
`,
    );
    await expect(links(page, "virtual")).toHaveCount(1);
    await expect(page.locator(".graph-card", { hasText: "abstract" })).toHaveText([/^Shape/]);
  });

  await test.step("has-a links name their attributes, and the user's choice outlasts a paste", async () => {
    await paste(page, GARAGE);
    await expect(links(page, "has")).toHaveText(["towing", "engine", "wheels (many)"]);
    await expect(page.locator(".graph-legend")).toContainText("Has");
    await expect(page.locator(".graph-legend")).not.toContainText("Inherits");
    await (await layerSwitch(page, "Has-a links")).uncheck();
    await expect(page.locator(".graph-legend")).not.toContainText("Has");
    await paste(page, `${GARAGE}class Van: pass\n`);
    await expect(card(page, "Van")).toBeVisible();
    await expect(links(page, "has")).toHaveCount(0);
  });
});

test("large code, then objects in time", async ({ page }) => {
  await test.step("in large code, links wait to be asked for", async () => {
    await paste(
      page,
      GARAGE + Array.from({ length: 20 }, (_, n) => `class C${n}: pass\n`).join(""),
    );
    await expect(card(page, "C19")).toBeVisible();
    await expect(links(page, "has")).toHaveCount(0);
    await (await layerSwitch(page, "Has-a links")).check();
    await expect(links(page, "has")).toHaveCount(3);
  });

  await test.step("the slider moves no card", async () => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await paste(page, DOGS);
    await expect(card(page, "tom")).toBeVisible();
    const places = (): Promise<unknown> =>
      Promise.all(["Dog", "Cat", "#1"].map((name) => card(page, name).boundingBox()));
    const before = await places();
    await page.getByRole("slider", { name: "Statement" }).press("Home");
    await expect(card(page, "tom")).toHaveCount(0);
    expect(await places()).toEqual(before);
  });
});

test("objects and runs", async ({ page }) => {
  test.slow();
  await test.step("an object's card lists its attributes, and selects it with its class", async () => {
    await paste(page, DOGS);
    await expect(page.locator(".graph-object")).toHaveText([/name = 'Rex'/, /enemy → dog/]);
    await expect(links(page, "instance")).toHaveCount(2);
    await expect(links(page, "holds")).toHaveCount(1);
    await expect(region(page, "Class graph").getByRole("button", { name: "Dog" })).toHaveCount(1);
    await card(page, "tom").click();
    await expect(card(page, "tom")).toHaveAttribute("aria-pressed", "true");
    await expect(orderItems(page, "C3 order").first()).toContainText("Cat");
  });

  await test.step("a run marks the cards that CPython confirms", async () => {
    await expect(card(page, "tom")).toBeVisible();
    await page.getByRole("button", { name: "Run" }).click();
    const marks = region(page, "Class graph").getByRole("img", { name: "Confirmed by CPython" });
    await expect(marks).toHaveCount(2, { timeout: 60_000 });
  });
});
