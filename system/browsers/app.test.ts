import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Programs } from "../programs";
import { readClipboard, writeClipboard } from "./clipboard";
import { BROWSERS } from "./launch";
import type { Session } from "./webDriver";

const DIAMOND = `class Top: pass
class Left(Top): pass
class Right(Top): pass
class Bottom(Left, Right): pass
print("order:", *(one.__name__ for one in Bottom.__mro__))
`;
const EDITOR = "//*[@aria-label = 'Editor'][.//*[@class = 'view-line']]";

describe.each(BROWSERS)("$name", ({ launch }) => {
  const programs = new Programs();
  let session: Session;

  const press = (name: string) => session.click(`//button[normalize-space() = '${name}']`);
  const order = (name: string) => session.texts(`[aria-label="${name} order"] li`);
  const textOf = async (selector: string) => (await session.texts(selector)).join();
  const output = () => textOf('[aria-label="Output"]');

  async function paste(code: string, lastClass: string): Promise<void> {
    await writeClipboard(session, code);
    await session.click(EDITOR);
    await session.pressWithControl("a");
    await session.pressWithControl("v");
    await expect.poll(async () => (await order("C3"))[0]).toBe(lastClass);
  }

  beforeAll(async () => {
    const serve = ["dist/cli/mroscope.js", "serve", "--port=0", "--no-open"];
    const site = await programs.startUntil(process.execPath, serve, /http:\S+\//);
    session = await launch(programs);
    await session.visit(site);
  });

  afterAll(async () => {
    try {
      await session?.close();
    } finally {
      await programs.stop();
    }
  });

  test("shows both orders of pasted classes, and those of a clicked one", async () => {
    await paste(DIAMOND, "Bottom");
    expect(await order("C3")).toEqual(["Bottom", "Left", "Right", "Top", "object"]);
    expect((await order("Depth-first")).slice(0, 3)).toEqual(["Bottom", "Left", "Top"]);
    await session.click("//*[@aria-label = 'Class graph']//*[@aria-label = 'Right']");
    await expect.poll(() => order("C3")).toEqual(["Right", "Top", "object"]);
  });

  test("runs code, and keeps an unfinished line when it is stopped", async () => {
    await paste(`${DIAMOND}class Ran(Bottom): pass\n`.replaceAll("Right", "Other"), "Ran");
    await press("Run");
    await expect.poll(output).toContain("classes confirmed");
    expect(await output()).toContain("order: Bottom Left Other Top object");

    await paste("class Endless: pass\nprint('so far', end='')\nwhile True: pass\n", "Endless");
    await press("Run");
    await expect.poll(output).toContain("so far");
    await press("Stop");
    await expect.poll(output).toMatch(/so far.*Stopped|Stopped.*so far/s);
  });

  test("copies from the editor, an export, and a link that opens", async () => {
    await paste("class Copied(dict): pass\n", "Copied");
    await writeClipboard(session, "nothing yet");
    await session.click(EDITOR);
    await session.pressWithControl("a");
    await session.pressWithControl("c");
    expect(await readClipboard(session)).toBe("class Copied(dict): pass\n");

    await expect.poll(() => textOf('[aria-label="Class graph"]')).toContain("Copied");
    await press("Export");
    await press("Copy Mermaid");
    await expect.poll(() => textOf(".toast")).toContain("Mermaid copied");
    expect(await readClipboard(session)).toMatch(/classDiagram.*Copied/s);

    await press("Share");
    await expect.poll(() => textOf('[aria-label="Your link"]')).toContain("Link copied.");
    const link = await readClipboard(session);
    await paste("class Later: pass\n", "Later");
    await session.visit(link);
    await expect.poll(() => order("C3")).toEqual(["Copied", "dict", "object"]);
  });
});
