import { expect, test, type Page } from "@playwright/test";
import { card, clickCard, openApp, paste, region } from "./helpers";

/** One class for each entry, as in "Child(Base)", each with a method. */
function program(headers: string): string {
  const define = (header: string): string => `class ${header}:\n    def save(self): ...\n`;
  return headers.split(/\s+/).map(define).join("");
}

const DIAMONDS = program(`Record Dated(Record) Signed(Record) Letter(Dated,Signed)
  Posted(Letter) Scanned(Letter) Invoice(Posted,Scanned)`);
const VEHICLES = program(`Vehicle Car(Vehicle) Plane(Vehicle) Boat(Vehicle) Floats Hovers Van(Car)
  Taxi(Car) Skycar(Car,Hovers) Seajet(Plane,Floats,Hovers) Seaplane(Plane,Floats)
  Ferry(Boat,Floats) Camper(Van) Triphibian(Car,Plane,Floats) Duckboat(Car,Floats)`);
const VIEW = `from django.contrib.auth.mixins import LoginRequiredMixin
from django.views.generic import UpdateView
class Change(UpdateView, LoginRequiredMixin): pass`;

interface Sight {
  /** The smallest type in the graph, in pixels on the screen. */
  smallest: number;
  inView: number;
  cards: Record<string, { x: number; y: number; height: number }>;
}

function look(page: Page): Promise<Sight> {
  return page.locator(".graph-viewport").evaluate((viewport) => {
    const frame = viewport.getBoundingClientRect();
    const world = viewport.querySelector<HTMLElement>(".graph-world");
    const sizes = [...viewport.querySelectorAll("*")]
      .filter((element) => [...element.childNodes].some((node) => node instanceof Text))
      .map((element) => parseFloat(getComputedStyle(element).fontSize));
    const cards = [...viewport.querySelectorAll<HTMLElement>(".graph-card")].map(
      (element) => [element.dataset.class ?? "", element.getBoundingClientRect()] as const,
    );
    const inView = cards.filter(
      ([, { left, top, right, bottom }]) =>
        left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom,
    );
    return {
      smallest: Math.min(...sizes) * new DOMMatrix(world?.style.transform).a,
      inView: inView.length,
      cards: Object.fromEntries(cards.map(([id, { x, y, height }]) => [id, { x, y, height }])),
    };
  });
}

async function expectReadable(page: Page, fewestInView: number): Promise<void> {
  await expect.poll(async () => (await look(page)).inView).toBeGreaterThanOrEqual(fewestInView);
  expect((await look(page)).smallest).toBeGreaterThanOrEqual(11);
}

async function trace(page: Page, name: string, attribute: RegExp): Promise<void> {
  await clickCard(page, name);
  await region(page, "Attributes").getByRole("button", { name: attribute }).first().click();
  await expect(page.locator(".graph-mark").first()).toBeVisible();
}

test.use({ viewport: { width: 1280, height: 720 } });

test("the graph can be read, and holds still while a class is typed", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openApp(page);

  await test.step("with the trace open", async () => {
    await paste(page, DIAMONDS);
    await trace(page, "Invoice", /^save/);
    await expectReadable(page, 7);
    await paste(page, VIEW);
    await trace(page, "Change", /^dispatch/);
    await expectReadable(page, 11);
  });

  await test.step("in a tree of 300 classes", async () => {
    const heirs = Array.from({ length: 299 }, (_, n) => `N${n + 1}(N${Math.floor(n / 3)})`);
    await paste(page, program(["N0", ...heirs].join(" ")));
    await expect(card(page, "N299")).toBeAttached();
    await expectReadable(page, 15);
  });

  await test.step("key by key", async () => {
    await paste(page, VEHICLES);
    await expect(card(page, "Duckboat")).toBeVisible();
    await expectReadable(page, 15);
    let before = await look(page);
    const others = Object.keys(before.cards);
    const moves: number[] = [];
    for (const key of "class Hydro(Car, Floats): pass") {
      await page.keyboard.type(key);
      await page.waitForTimeout(100);
      const [last, now] = [before.cards, await look(page)];
      const distances = others.map((id) => {
        const [from, to] = [last[id], now.cards[id]];
        return from && to
          ? Math.hypot(to.x - from.x, to.y - from.y, to.height - from.height)
          : Infinity;
      });
      if (Math.max(...distances) > 1) moves.push(Math.max(...distances));
      before = now;
    }
    await expectReadable(page, 16);
    expect(moves.length).toBeLessThanOrEqual(2);
    expect(Math.max(0, ...moves)).toBeLessThan(160);
  });

  await test.step("when a line brings in library classes", async () => {
    await paste(page, "import socketserver\nclass Lone: pass\n");
    await expect(card(page, "Lone")).toBeVisible();
    await page.keyboard.type("class Mine(socketserver.ThreadingUDPServer): pass");
    await expect(card(page, "BaseServer")).toBeInViewport({ ratio: 1 });
    await expectReadable(page, 7);
  });
});
