import { readFile } from "node:fs/promises";
import { expect, test, type Page } from "@playwright/test";
import { instance } from "@viz-js/viz";
import mermaid from "mermaid";
import type { JsonReport } from "../src/render/json/format";
import { pythonString } from "../test/support/hostile";
import { card, clickCard, openApp, orderItems, paste, region } from "./helpers";

const DIAMOND = `class Top:
    def run(self): pass
class Left(Top): pass
class Right(Top):
    def run(self): pass
class Bottom(Left, Right): pass
`;

async function choose(page: Page, item: string): Promise<void> {
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: new RegExp(`^${item}`) }).click();
}

async function save(page: Page, format: string): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent("download"), choose(page, format)]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

async function saveText(page: Page, format: string): Promise<string> {
  return (await save(page, format)).bytes.toString();
}

async function show(page: Page, code: string, selected: string): Promise<void> {
  await paste(page, code);
  await clickCard(page, selected);
  await expect(orderItems(page, "C3 order").first()).toContainText(selected);
}

/** Opens an SVG file in a tab of its own, and gives the texts that leave their card or the picture. */
async function overflowingTexts(page: Page, svg: string): Promise<(string | null)[]> {
  const viewer = await page.context().newPage();
  await viewer.goto(`data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`);
  await expect(viewer.locator("parsererror")).toHaveCount(0);
  await expect(viewer.locator(".card").first()).toBeVisible();
  const texts = await viewer.evaluate(async () => {
    await document.fonts.ready;
    return [...document.querySelectorAll("text")]
      .filter((text) => {
        const frame = text.closest(".card, .object")?.querySelector("rect");
        const outer = (frame ?? document.documentElement).getBoundingClientRect();
        const { left, right, top, bottom } = text.getBoundingClientRect();
        return left < outer.left || right > outer.right || top < outer.top || bottom > outer.bottom;
      })
      .map((text) => text.textContent);
  });
  await viewer.close();
  return texts;
}

test.beforeEach(({ page }) => openApp(page));

test("exports a diamond", async ({ page }) => {
  await test.step("downloads the graph in every text format", async () => {
    await show(page, DIAMOND, "Bottom");
    const svg = await save(page, "SVG");
    expect(svg.name).toBe("Bottom.svg");
    expect(svg.bytes.toString().match(/class="card"/g)).toHaveLength(4);
    expect(await overflowingTexts(page, svg.bytes.toString())).toEqual([]);

    const drawn = await mermaid.render("diagram", await saveText(page, "Mermaid"));
    expect(drawn.svg).toContain("Depth-first 4, C3 3");
    const graphviz = await instance();
    expect(graphviz.renderString(await saveText(page, "DOT"), { format: "svg" })).toContain(
      "Right",
    );
    expect(await saveText(page, "PlantUML")).toContain("c1_Top <|-- c2_Left");
    const report: JsonReport = JSON.parse(await saveText(page, "JSON"));
    expect(report.classes.find(({ name }) => name === "Bottom")?.mro).toHaveLength(5);
    expect(await saveText(page, "Attribute tree")).toContain("run(self)  [method, overrides Top]");
  });

  await test.step("the PNG is the SVG at twice its size", async () => {
    const width = Number(/ width="(\d+)"/.exec(await saveText(page, "SVG"))?.[1]);
    const { name, bytes } = await save(page, "PNG");
    const image = await page.evaluate(
      async (content) => {
        const bitmap = await createImageBitmap(new Blob([Uint8Array.from(content)]));
        const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
        context?.drawImage(bitmap, 0, 0);
        const pixels = context?.getImageData(0, 0, bitmap.width, bitmap.height).data ?? [];
        const colours = new Set(new Uint32Array(Uint8Array.from(pixels).buffer));
        return { width: bitmap.width, colours: colours.size };
      },
      [...bytes],
    );
    expect([name, bytes.toString("latin1", 1, 4), image.width]).toEqual([
      "Bottom.png",
      "PNG",
      2 * width,
    ]);
    expect(image.colours).toBeGreaterThan(100);
  });

  await test.step("copies a diagram", async () => {
    await choose(page, "Copy Mermaid");
    await expect(page.getByText("Mermaid copied")).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /^classDiagram\s.*Bottom/s,
    );
  });
});

test("exports what is on screen, or says why not", async ({ page }) => {
  await test.step("markup in names, values and docstrings stays text", async () => {
    const markup = "<img id=planted src=x onerror=alert(1)>";
    const wide = "🐍🐍🐍🐍🐍🐍🐍🐍🐍🐍 数据\0\ud800</text>";
    const dialogs: string[] = [];
    page.on("dialog", (dialog) => {
      dialogs.push(dialog.message());
      void dialog.dismiss();
    });
    const code = `Marked = type("${markup}", (), {"${markup}": 1})
Wide = type(${pythonString(wide)}, (), {})
class Child(Marked, Wide):
    "Class ${markup}"
    value = "${markup}"
    def method(self):
        "Method ${markup}"
`;
    await show(page, code, "Child");
    await expect(card(page, markup)).toBeVisible();
    await expect(orderItems(page, "C3 order").nth(1)).toContainText(markup);
    for (const text of [
      `Class ${markup}`,
      `Method ${markup}`,
      `value = "${markup}"`,
      `${markup} = 1`,
    ]) {
      await expect(region(page, "Attributes")).toContainText(text);
    }

    const svg = await saveText(page, "SVG");
    expect(svg).toContain("&lt;img id=planted");
    expect(await overflowingTexts(page, svg)).toEqual([]);
    expect((await save(page, "PNG")).name).toBe("Child.png");
    await expect(page.locator("#planted")).toHaveCount(0);
    expect(dialogs).toEqual([]);
  });

  await test.step("follows the layers and the objects on screen", async () => {
    const code =
      "class Engine: pass\nclass Car:\n    def __init__(self):\n        self.part = Engine()\nmine = Car()\n";
    await show(page, code, "Car");
    expect(await saveText(page, "Mermaid")).toMatch(/mine#58; Car.*c2_Car \*-- c1_Engine : part/s);
    expect(await overflowingTexts(page, await saveText(page, "SVG"))).toEqual([]);

    await region(page, "Class graph").getByText("Layers").click();
    await page.getByRole("checkbox", { name: /^Has/ }).uncheck();
    await expect(page.locator('.graph-link[data-kind="has"]')).toHaveCount(0);
    expect(await saveText(page, "Mermaid")).not.toContain("*--");
  });

  await test.step("says when there is nothing to export", async () => {
    await paste(page, "x = 1");
    await expect(page.locator(".graph-card")).toHaveCount(0);
    await choose(page, "SVG");
    await expect(page.getByText("The graph has no classes.")).toBeVisible();
  });

  await test.step("says when the graph is too large for a PNG", async () => {
    const chain = Array.from({ length: 260 }, (_, index) => `class C${index + 1}(C${index}): pass`);
    await paste(page, ["class C0: pass", ...chain].join("\n"));
    await expect(card(page, "C260")).toBeAttached();
    await choose(page, "PNG");
    await expect(page.getByText(/too large for a PNG\. Export it as SVG/)).toBeVisible();
  });
});

test("a picture shows the call chain that is on screen", async ({ page }) => {
  const code = DIAMOND.replace(
    "class Right(Top):\n    def run(self): pass",
    "class Right(Top):\n    def run(self): super().run()",
  );
  await show(page, code, "Bottom");
  await region(page, "Attributes").getByRole("button", { name: /^run/ }).first().click();
  await expect(region(page, "Class graph").getByText("call 2")).toBeVisible();
  const svg = await saveText(page, "SVG");
  expect(svg).toContain(">call 2<");
  expect(svg).not.toContain("badge");
  expect(await overflowingTexts(page, svg)).toEqual([]);
});

test("a diagram that Mermaid refuses is exported with a warning", async ({ page }) => {
  const methods = Array.from({ length: 450 }, (_, n) => `  def ${"go".repeat(60)}${n}(self): pass`);
  await show(page, `class Job:\n${methods.join("\n")}`, "Job");
  const { length } = await saveText(page, "Mermaid");
  await expect(page.getByText(`${length.toLocaleString("en")} characters`)).toBeVisible();
  await choose(page, "Copy Mermaid");
  await expect(page.getByText("Mermaid copied, but too large")).toBeVisible();
});
