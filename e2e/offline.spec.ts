import { expect, test as base, type Page } from "@playwright/test";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { writeServiceWorker } from "../scripts/offlinePlugin.js";
import { siteHandler } from "../src/cli/server/site";
import { editorLine, orderItems, paste } from "./helpers";

/** A copy of the built site, on a server that the test can take away. */
const test = base.extend<{ site: { folder: string; stop: () => void } }>({
  site: async ({ page }, provide) => {
    const folder = base.info().outputPath("site");
    cpSync("dist/app", folder, { recursive: true });
    const handle = siteHandler(folder, null);
    const server = createServer((request, response) => {
      // As GitHub Pages does, it lets the browser keep every file for ten minutes.
      const writeHead = response.writeHead.bind(response);
      response.writeHead = (status, headers) =>
        writeHead(status, Object.assign({}, headers, { "Cache-Control": "max-age=600" }));
      handle(request, response);
    });
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    const stop = () => {
      server.close();
      server.closeAllConnections();
    };
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    // It takes control once it has copied hundreds of files.
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null, null, {
      timeout: 70_000,
    });
    await provide({ folder, stop });
    stop();
  },
});

test.use({ serviceWorkers: "allow" });

async function forgetHttpCache(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.clearBrowserCache");
}

test("after one visit, the editor and library facts work with no server", async ({
  page,
  site,
}) => {
  site.stop();
  await forgetHttpCache(page);
  await page.reload();
  await paste(page, "from django.views import View\nclass Home(View): pass\n");
  await expect(orderItems(page, "C3 order")).toHaveText(["Home", "View", "object"]);
  await expect(page.getByText("This order is not certain.")).toBeHidden();
});

test("Run works with no server once it has been used", async ({ page, site }) => {
  test.slow();
  const run = async (sum: string) => {
    await paste(page, `class A: pass\nprint("sum", ${sum})\n`);
    await page.getByRole("button", { name: "Run", exact: true }).click();
  };
  await run("40 + 2");
  await expect(page.getByText("sum 42")).toBeVisible({ timeout: 90_000 });
  site.stop();
  await forgetHttpCache(page);
  await page.reload();
  await run("40 + 3");
  await expect(page.getByText("sum 43")).toBeVisible({ timeout: 90_000 });
});

test("a new release shows on the next load, and then offline", async ({ page, site }) => {
  const index = join(site.folder, "index.html");
  writeFileSync(index, readFileSync(index, "utf8").replace("<title>", "<title>Newer "));
  writeServiceWorker(site.folder);
  await page.addInitScript(() =>
    navigator.serviceWorker?.addEventListener("controllerchange", () => (window.updated = true)),
  );
  // A reload would ask the host in any case.
  const address = page.url();
  await page.goto("about:blank");
  await page.goto(address);
  await expect(page).toHaveTitle("Newer mroscope");
  await page.waitForFunction(() => window.updated);
  site.stop();
  await forgetHttpCache(page);
  await page.reload();
  await expect(page).toHaveTitle("Newer mroscope");
  await expect(editorLine(page, /class\sLedger/)).toBeVisible();
});
