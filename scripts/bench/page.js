import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";
import { COMMAND } from "../corpus.js";
import { findBrowser } from "../findBrowser.js";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * Opens the built app in a browser of its own.
 * @template Result
 * @param {(page: Page) => Promise<Result>} measure
 * @param {{ prepare?: (page: Page) => Promise<unknown>, command?: string }} [options] `prepare` runs before the app loads.
 */
export async function inApp(measure, { prepare, command = COMMAND } = {}) {
  const server = spawn(process.execPath, [command, "serve", "--port", "0", "--no-open"]);
  const url = /http\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "";
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      permissions: ["clipboard-read", "clipboard-write"],
      // Its downloads would share the processor with what is measured.
      serviceWorkers: "block",
    });
    await prepare?.(page);
    await page.goto(url);
    await page.locator(".graph-card").first().waitFor();
    await page.getByRole("list", { name: "C3 order" }).waitFor();
    return await measure(page);
  } finally {
    await browser.close();
    server.kill();
  }
}

/** @param {Page} page @param {string} code */
export async function paste(page, code) {
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  await page.keyboard.press("ControlOrMeta+v");
}

/** @param {Page} page @param {string} name */
export function card(page, name) {
  return page.locator(`.graph-card-header[aria-label="${name}"]`);
}

/**
 * Presses a key, and gives the milliseconds until the frame in which a card of that name is painted.
 * @param {Page} page @param {string} key @param {string} name
 */
export async function timeKey(page, key, name) {
  const timing = await page.evaluateHandle((wanted) => {
    let pressed = 0;
    addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), {
      capture: true,
      once: true,
    });
    /** @type {Promise<number>} */
    const done = new Promise((resolve) => {
      const look = () => {
        const found = document.querySelector(`.graph-card-header[aria-label="${wanted}"]`);
        if (!found || !pressed) requestAnimationFrame(look);
        else setTimeout(() => resolve(performance.now() - pressed));
      };
      look();
    });
    return { done };
  }, name);
  await page.keyboard.press(key);
  const milliseconds = await timing.evaluate(({ done }) => done);
  await timing.dispose();
  return milliseconds;
}

/**
 * Lengthens and shortens a class's name, which changes its card and the layout at each key.
 * The cursor must be at the end of that name.
 * @param {Page} page @param {string} name @param {number} count @param {number} pause
 */
export async function retype(page, name, count, pause) {
  const times = [];
  for (let index = 0; index < count; index++) {
    const step = index % 10;
    const typed = "x".repeat(step < 5 ? step + 1 : 9 - step);
    times.push(await timeKey(page, step < 5 ? "x" : "Backspace", name + typed));
    // A longer pause starts the analysis of the whole project, which the next key then meets.
    await page.waitForTimeout(step === 9 ? 5 * pause : pause);
  }
  return times;
}

/** Finds a class, which gives it the focus, and puts the cursor at the end of its name. @param {Page} page @param {string} name */
export async function goToName(page, name) {
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("combobox").fill(name);
  await page.keyboard.press("Enter");
  await card(page, name).waitFor();
  await goToEndOfName(page);
}

/** In the selected class. @param {Page} page */
export async function goToEndOfName(page) {
  await page.waitForTimeout(1000);
  await page.getByRole("textbox", { name: "Python code" }).focus();
  await page.keyboard.press("ControlOrMeta+ArrowRight");
}
