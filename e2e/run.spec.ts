import { expect, test, type Locator, type Page } from "@playwright/test";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { card, clickCard, editorLine, openApp, orderItems, paste, region } from "./helpers";

const SLOW = { timeout: 60_000 };

function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

async function run(page: Page, code: string, expected: string): Promise<Locator> {
  await paste(page, code);
  await button(page, "Run").click();
  const output = region(page, "Output");
  await expect(output).toContainText(expected, SLOW);
  return output;
}

test("one run after another", async ({ page }) => {
  test.slow();
  await test.step("nothing of Python loads before Run is pressed", async () => {
    const urls: string[] = [];
    page.on("request", (request) => urls.push(request.url()));
    const runtime = (): string[] => urls.filter((url) => /pyodide|runWorkspace/.test(url));
    await openApp(page);
    expect(runtime()).toEqual([]);
    await button(page, "Run").click();
    await expect(region(page, "Output").getByRole("progressbar")).toBeVisible();
    await expect(region(page, "Output")).toContainText("classes confirmed", SLOW);
    await expect(region(page, "Lookup orders")).toContainText("Confirmed by CPython");
    expect(runtime()).not.toEqual([]);
  });

  await test.step("a traceback leads to its lines", async () => {
    const code = "def share():\n    return 1 / 0\n\nshare()\n";
    const output = await run(page, code, "ZeroDivisionError");
    await output.getByRole("button", { name: "line 2" }).click();
    await expect(region(page, "Editor").locator(".active-line-number")).toHaveText("2");
  });

  await test.step("Stop ends an endless loop, and the next run starts clean", async () => {
    const endless = "import sys\nsys.left_over = 1\nwhile True: print('again')";
    const output = await run(page, endless, "The rest of the output is left out");
    await button(page, "Stop").click();
    await expect(output).toContainText("Stopped.");
    await run(
      page,
      "import sys\nprint('left over:', hasattr(sys, 'left_over'))",
      "left over: False",
    );
  });

  await test.step("Python 2 mode says why it cannot run", async () => {
    await page.getByRole("radio", { name: "Python 2" }).check();
    await button(page, "Run").click();
    await expect(region(page, "Output")).toContainText("no classic classes");
  });
});

test("classes built in a loop appear, until an edit makes the run stale", async ({ page }) => {
  await openApp(page);
  const code = `import os
class Base: pass
last = Base
for name in os.environ.get("COLOURS", "Red Green").split():
    last = type(name, (last,), {})
class Leaf(last): pass
leaf = Leaf()
print("made", last.__name__)
`;
  const output = await run(page, code, "Finished");
  await expect(output).toContainText("made Green");
  await clickCard(page, "Leaf");
  await expect(orderItems(page, "C3 order")).toHaveText([/Leaf/, /Green/, /Red/, /Base/, /object/]);
  await expect(region(page, "Lookup orders")).toContainText("CPython differs");
  await clickCard(page, "Green");
  await expect(region(page, "Lookup orders")).toContainText("Green was seen only at run time");

  await editorLine(page, /print/).click();
  await page.keyboard.press("End");
  await page.keyboard.type(" ");
  await expect(output).toContainText("Stale");
  await expect(card(page, "Green")).toHaveCount(0);
});

test("the time limit ends an endless loop", async ({ page }) => {
  await page.clock.install();
  await openApp(page);
  const output = await run(page, "while True: pass", "Running");
  await page.clock.fastForward(31_000);
  await expect(output).toContainText("Stopped after 30 seconds");
  await expect(button(page, "Run")).toBeEnabled();
});

test("the code reaches neither the network nor the app's storage", async ({ page }) => {
  let connections = 0;
  const server = createServer((_, response) => {
    response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end();
  });
  server.on("connection", () => connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const opened = (target: string, success: string): string =>
    `new Promise((yes, no) => Object.assign(${target}, { ${success}: yes, onerror: () => no(new Error()) }))`;
  const attempts = {
    fetch: `fetch('http://${host}/', { mode: 'no-cors' })`,
    xhr: `{ const x = new XMLHttpRequest(); x.open('GET', 'http://${host}/', false); x.send() }`,
    socket: opened(`new WebSocket('ws://${host}/')`, "onopen"),
    module: `import('http://${host}/module.js')`,
    indexedDB: opened("indexedDB.open('work')", "onsuccess"),
    caches: "caches.keys()",
    localStorage: "localStorage.length",
    page: "parent.document.title",
  };
  const code = `import js
from pyodide.ffi import run_sync
for name, script in ${JSON.stringify({ control: "Promise.resolve(1)", ...attempts })}.items():
    try:
        run_sync(js.eval(f"(async () => {script})()"))
        print(name, "worked")
    except Exception:
        print(name, "refused")
print("origin", js.origin)
`;
  try {
    await openApp(page);
    const output = await run(page, code, "Finished");
    await expect(output).toContainText("control worked");
    await expect(output).toContainText("origin null");
    for (const name of Object.keys(attempts)) await expect(output).toContainText(`${name} refused`);
    expect(connections).toBe(0);
    // The page itself can reach the server, so the silence was the sandbox's doing.
    await page.evaluate((url) => fetch(url).then(() => null), `http://${host}/`);
    expect(connections).toBeGreaterThan(0);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
