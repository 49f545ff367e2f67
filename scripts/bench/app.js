import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { atMost, median, percentile, plain } from "./figures.js";
import { card, goToEndOfName, goToName, inApp, paste, retype } from "./page.js";
import { program } from "./programs.js";
import { COMMIT, releasedCommand } from "./released.js";

/** @typedef {import("@playwright/test").Page} Page */

const KEYS = 100;
const PAUSE_MS = 150;
const TYPING_ROUNDS = 3;
const EDITS = 1000;
const MONACO = /CodeEditor|\/monaco-|editor\.worker|codicon|\/python-/;

/** Monaco is held back, and all else that the page has asked for by then counts. */
export async function firstLoad() {
  /** @type {Promise<Buffer>[]} */
  const bodies = [];
  const bytes = await inApp(
    async () => (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0),
    {
      prepare: async (page) => {
        await page.route(MONACO, () => {});
        page.context().on("response", (response) => bodies.push(response.body()));
      },
    },
  );
  return [atMost("first load, gzipped", bytes / 1000, 400, " KB")];
}

/** @param {Page} page */
async function openPaste(page) {
  await paste(page, program(100));
  await card(page, "Report10").click();
  await goToEndOfName(page);
}

/** The target was set where the released app takes 99 ms, so that app shows how fast the machine is. */
export async function typing() {
  /** @param {Page} page */
  const keystroke = async (page) => {
    await openPaste(page);
    return percentile(await retype(page, "Report10", KEYS, PAUSE_MS), 0.95);
  };
  const own = [];
  const released = [];
  for (let round = 0; round < TYPING_ROUNDS; round++) {
    own.push(await inApp(keystroke));
    released.push(await inApp(keystroke, { command: releasedCommand() }));
  }
  return [
    atMost("keystroke in 500 lines, 95th percentile", median(own), 50, " ms"),
    plain(`  ${COMMIT}`, median(released), " ms"),
    atMost(`  against ${COMMIT}`, median(own) / median(released), 0.5, "×"),
  ];
}

/** @param {import("./processes.js").Setting} setting */
function zipOf({ django, scratch }) {
  const names = readdirSync(django, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith(".pyc"))
    .map((entry) => join(entry.parentPath, entry.name));
  const entries = names.map((path) => [`django${path.slice(django.length)}`, readFileSync(path)]);
  const path = join(scratch, "django.zip");
  writeFileSync(path, zipSync(Object.fromEntries(entries)));
  return path;
}

/** @param {import("./processes.js").Setting} setting @param {number} commandSeconds */
export function withDjango(setting, commandSeconds) {
  const zip = zipOf(setting);
  return inApp(async (page) => {
    await page.locator(".monaco-editor .view-lines").waitFor();
    await page.waitForTimeout(1000);
    const tasks = await page.evaluateHandle(() => {
      const lengths = [0];
      new PerformanceObserver((list) => {
        for (const { duration } of list.getEntries()) lengths.push(duration);
      }).observe({ type: "longtask" });
      return lengths;
    });
    const start = performance.now();
    await page.locator("input[type=file]").first().setInputFiles(zip);
    await page.waitForFunction(() => document.querySelector(".family") !== null);
    const seconds = (performance.now() - start) / 1000;
    await page.waitForTimeout(1500);
    const longest = Math.max(...(await tasks.jsonValue()));

    /** @param {string} name */
    const keystroke = async (name) => {
      await goToName(page, name);
      const times = await retype(page, name, KEYS, PAUSE_MS);
      return atMost(
        `keystroke in Django's ${name}, 95th percentile`,
        percentile(times, 0.95),
        250,
        " ms",
      );
    };
    return [
      plain("Django's zip to its overview", seconds, " s"),
      atMost("the same against the command line", seconds / commandSeconds, 2, "×"),
      atMost("longest main-thread task meanwhile (0 if under 50)", longest, 100, " ms"),
      await keystroke("DeleteView"),
      await keystroke("SlugField"),
    ];
  });
}

export function panning() {
  return inApp(async (page) => {
    await paste(page, program(500));
    await card(page, "Report99").waitFor();
    await page.waitForTimeout(1500);
    const frames = await page.evaluateHandle(() => {
      /** @type {number[]} */
      const times = [];
      const note = (/** @type {number} */ time) => {
        times.push(time);
        requestAnimationFrame(note);
      };
      requestAnimationFrame(note);
      return times;
    });
    await page.mouse.move(720, 450);
    await page.mouse.down();
    for (let step = 0; step < 240; step++) {
      await page.mouse.move(720 + 20 * Math.sin(step / 10), 450 + 20 * Math.cos(step / 10));
    }
    const times = await frames.jsonValue();
    const gaps = times.slice(1).map((time, index) => time - (times[index] ?? time));
    return [atMost("panning 500 cards, median frame", percentile(gaps, 0.5), 17, " ms")];
  });
}

export function memory() {
  return inApp(async (page) => {
    await openPaste(page);
    await retype(page, "Report10", EDITS / 2, 0);
    const half = await heapMegabytes(page);
    await retype(page, "Report10", EDITS / 2, 0);
    const whole = await heapMegabytes(page);
    return [
      plain("heaps of the page and its workers after 1,000 edits", whole, " MB"),
      atMost("the same against 500 edits", whole / half, 1.1, "×"),
    ];
  });
}

/** After a collection in each. Typing loads no wasm. @param {Page} page */
async function heapMegabytes(page) {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send("Target.getTargets");
  await session.send("HeapProfiler.collectGarbage");
  let bytes = (await session.send("Runtime.getHeapUsage")).usedSize;
  for (const { targetId } of targetInfos.filter(({ type }) => type === "worker")) {
    const { sessionId } = await session.send("Target.attachToTarget", { targetId });
    await askWorker(session, sessionId, "HeapProfiler.collectGarbage");
    bytes += (await askWorker(session, sessionId, "Runtime.getHeapUsage")).usedSize;
  }
  await session.detach();
  return bytes / 2 ** 20;
}

/**
 * @param {import("@playwright/test").CDPSession} session
 * @param {string} sessionId
 * @param {string} method
 * @returns {Promise<{ usedSize: number }>}
 */
function askWorker(session, sessionId, method) {
  return new Promise((resolve, reject) => {
    /** @param {{ message: string }} received */
    const listen = ({ message }) => {
      const { id, result, error } = JSON.parse(message);
      // A worker also sends events, which have no id.
      if (id === undefined) return;
      session.off("Target.receivedMessageFromTarget", listen);
      if (error) reject(new Error(error.message));
      else resolve(result);
    };
    session.on("Target.receivedMessageFromTarget", listen);
    const message = JSON.stringify({ id: 1, method });
    session.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
  });
}
