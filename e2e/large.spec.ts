import { expect, test, type Page } from "@playwright/test";
import { zipSync } from "fflate";
import { largeProject } from "../test/support/largeProject";
import { seriousFaults } from "./axe";
import { card, editorLine, openApp, orderItems, paste, region, shareLink } from "./helpers";

const graph = (page: Page) => region(page, "Class graph");
const family = (page: Page, head: string) =>
  graph(page).getByRole("group", { name: "Families" }).getByRole("button", { name: head });
const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => `${line(n)}\n`).join("");

async function openZip(page: Page, files: Record<string, string>): Promise<void> {
  const entries = Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]);
  const buffer = Buffer.from(zipSync(Object.fromEntries(entries)));
  const file = { name: "project.zip", mimeType: "application/zip", buffer };
  await page.locator("input[type=file]").first().setInputFiles(file);
}

async function openTown(page: Page): Promise<void> {
  await openApp(page);
  await openZip(page, largeProject());
  await expect(family(page, "Building")).toContainText("122 classes");
}

async function find(page: Page, typed: string): Promise<void> {
  await page.keyboard.press("ControlOrMeta+K");
  await page.getByRole("combobox").fill(typed);
  await page.keyboard.press("Enter");
}

/** Until the virtual list's code has loaded, only its first rows are there to scroll through. */
async function scrollToEnd(page, rows, lastText) {
  await rows.first().hover();
  await expect(async () => {
    await page.mouse.wheel(0, 1_000_000);
    await expect(rows.last()).toContainText(lastText, { timeout: 500 });
  }).toPass();
}

test("finding a way through a large project", async ({ page }) => {
  await test.step("a module filter draws that module and what it inherits from", async () => {
    await openTown(page);
    await graph(page).getByRole("button", { name: "All modules" }).click();
    await page.getByRole("combobox").fill("road17");
    await page.getByRole("option").first().click();
    await expect(card(page, "Cart17")).toBeVisible();
    await expect(card(page, "Vehicle")).toBeVisible();
    await expect(card(page, "Cart1")).toHaveCount(0);
    await expect(orderItems(page, "C3 order").first()).toHaveText(/^Crash17/);
    await page.getByRole("button", { name: "Show all modules" }).click();
    await expect(family(page, "Building")).toBeVisible();
  });

  await test.step("a large project opens on its families, and each opens further by clicks", async () => {
    expect(await seriousFaults(page)).toEqual([]);
    await family(page, "Building").click();
    await expect(card(page, "Home0")).toBeAttached();
    await expect(card(page, "Cart0")).toHaveCount(0);
    await expect(card(page, "Home9")).toHaveCount(0);
    await graph(page)
      .getByRole("button", { name: /^Show \d\d more subclasses/ })
      .click();
    await expect(card(page, "Home9")).toBeAttached();

    await page.goto(await shareLink(page));
    await page.reload();
    await expect(card(page, "Home9")).toBeAttached();
    await graph(page).getByRole("button", { name: "Families" }).click();
    await family(page, "No relatives").click();
    await expect(card(page, "Map")).toBeVisible();
  });

  await test.step("an edit in a large project reaches the classes of other files", async () => {
    await find(page, "Vehicle");
    await editorLine(page, /class\sVehicle/).click();
    await page.keyboard.press("End");
    for (const _ of ": pass") await page.keyboard.press("ArrowLeft");
    await page.keyboard.type("(dict)");
    await expect(card(page, "dict")).toBeAttached();
    await find(page, "Cart33");
    await expect(orderItems(page, "C3 order")).toHaveText([
      /^Cart33/,
      /^Vehicle/,
      /^dict/,
      /^object/,
    ]);
  });
});

test("search finds a class or an attribute, and the graph follows", async ({ page }) => {
  await openTown(page);
  await find(page, "vla42");
  await expect(card(page, "Villa42")).toBeVisible();
  await expect(orderItems(page, "C3 order").first()).toHaveText(/^Villa42/);
  await find(page, "swon");
  await expect(editorLine(page, /def\sswitch_on/)).toBeVisible();
  await expect(card(page, "LitMixin")).toHaveAttribute("aria-pressed", "true");
  await page.goBack();
  await expect(family(page, "Building")).toBeVisible();
  await page.goForward();
  await expect(card(page, "Villa42")).toBeVisible();

  await page.getByRole("button", { name: "Find class" }).click();
  await expect(page.getByRole("option").first()).toHaveAttribute("aria-setsize", "245");
  expect(await page.getByRole("option").count()).toBeLessThan(30);
  expect(await seriousFaults(page)).toEqual([]);
  await page.getByRole("combobox").fill("zzqq");
  await expect(page.getByText("Nothing matches.")).toBeVisible();
});

test("cards lose detail from afar, and the minimap moves the view", async ({ page }) => {
  await openTown(page);
  await find(page, "Villa3");
  const row = graph(page).getByText("unlock");
  await expect(row).toBeVisible();
  for (let step = 0; step < 5; step++) await page.getByRole("button", { name: "Zoom out" }).click();
  await expect(row).toBeHidden();

  await graph(page).getByRole("button", { name: "Families" }).click();
  await page.getByRole("button", { name: "Draw all" }).click();
  await expect(card(page, "Crash59")).toBeAttached();
  await expect(card(page, "Villa3")).toBeInViewport();
  const minimap = page.getByRole("img", { name: "Minimap" });
  const world = page.locator(".graph-world");
  await minimap.locator("svg").click({ position: { x: 1, y: 1 } });
  const left = (await world.boundingBox())?.x ?? 0;
  await minimap.locator("svg").click();
  await expect.poll(async () => (await world.boundingBox())?.x).toBeLessThan(left - 100);
});

test("long lists", async ({ page }) => {
  await test.step("thousands of attributes render only in view", async () => {
    await openApp(page);
    await paste(page, `class Codes:\n${lines(3000, (n) => `    code${n} = ${n}`)}`);
    const rows = region(page, "Attributes").getByRole("listitem");
    await expect(rows.first()).toContainText("code0");
    expect(await rows.count()).toBeLessThan(40);
    await scrollToEnd(page, rows, "code2999");
  });

  await test.step("thousands of subclasses render only in view", async () => {
    await paste(page, `class Root: pass\n${lines(2000, (n) => `class Leaf${n}(Root): pass`)}`);
    await page.getByRole("button", { name: /^Root/ }).first().click();
    await page.getByRole("button", { name: "Overrides and subclasses" }).click();
    const rows = page.getByRole("list", { name: "Direct subclasses" }).getByRole("listitem");
    await expect(rows.first()).toHaveText("Leaf0");
    expect(await rows.count()).toBeLessThan(40);
    await scrollToEnd(page, rows, "Leaf1999");
  });

  await test.step("long lists of problems and files render only what is in view", async () => {
    const broken = (n: number) => [`p/m${n}.py`, "class A: pass\nclass B(A, A): pass\n"];
    await openZip(page, Object.fromEntries(Array.from({ length: 400 }, (_, n) => broken(n))));
    await expect(region(page, "Problems")).toContainText("400 errors");
    expect(await region(page, "Problems").getByRole("listitem").count()).toBeLessThan(30);
    expect(await page.getByRole("treeitem").count()).toBeLessThan(40);
    await page.getByRole("treeitem", { selected: true }).press("End");
    await expect(page.getByRole("treeitem", { name: "m99.py" })).toBeFocused();
  });
});

test("the app outlives an analysis that ends early", async ({ page }) => {
  await test.step("a worker that dies is restarted, with the text intact", async () => {
    await openApp(page);
    const engine = page.workers().find((worker) => /\/engine\.worker-/.test(worker.url()));
    if (!engine) throw new Error("The page has no engine worker.");
    await engine.evaluate(() => {
      self.postMessage = () => {};
      self.addEventListener("message", () => {
        throw new Error("It has died.");
      });
    });
    await paste(page, "class Survivor: pass\n");
    await expect(card(page, "Survivor")).toBeVisible();
    await expect.poll(() => page.workers().includes(engine)).toBe(false);
  });

  await test.step("loading shows its progress, and cancelling brings the earlier code back", async () => {
    await paste(page, "class Mine: pass\n");
    await expect(card(page, "Mine")).toBeVisible();
    const heavy = lines(3000, (n) => `def f${n}(a, b): return g(a, b)`);
    await openZip(
      page,
      Object.fromEntries(Array.from({ length: 180 }, (_, n) => [`p/m${n}.py`, heavy])),
    );
    await expect(page.getByRole("progressbar")).toBeVisible();
    await page.getByRole("button", { name: "Cancel" }).click();
    await expect(editorLine(page, /class\sMine/)).toBeVisible();
    await paste(page, "class Next: pass\n");
    await expect(card(page, "Next")).toBeVisible();
  });

  await test.step("code past a limit is refused by name, and stays in the editor", async () => {
    await paste(page, `class C0: pass\n${lines(20_000, (n) => `class C${n + 1}(C${n}): pass`)}`);
    await expect(page.getByRole("alert").getByText(/more than 2,000 ancestors/)).toBeVisible();
    await expect(editorLine(page, /class\sC20000/)).toBeVisible();
    await openZip(page, { "huge.py": "#".repeat(21 * 2 ** 20) });
    await expect(page.getByText(/larger than the limit of 20 MB/)).toBeVisible();
  });
});
