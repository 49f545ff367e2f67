import { defineConfig } from "@playwright/test";
import { availableParallelism } from "node:os";
import { findBrowser } from "./scripts/findBrowser.js";

const MOST_WORKERS = 4;
const PORT = Number(process.env.E2E_PORT ?? 4390);
// The site must work under any sub-path, so specs open it with `page.goto("./")`.
const SUB_PATH = "/some/folder/";
const runningSite = process.env.E2E_URL;
const baseURL = runningSite ?? `http://127.0.0.1:${PORT}${SUB_PATH}`;

// A second `--disable-features` replaces Playwright's own, so those that tests rely on are repeated.
const DISABLED_FEATURES = [
  // Full Chromium loads these two hidden pages for each test, at more than a second of CPU time.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "ThirdPartyStoragePartitioning",
];

export default defineConfig({
  testDir: "e2e",
  projects: [
    {
      name: "app",
      testMatch: "*.spec.ts",
      testIgnore: "package.spec.ts",
      fullyParallel: true,
      // The service worker copies the whole site, so only the specs that concern it allow it.
      use: { serviceWorkers: "block" },
    },
    // Packing builds anew, so it must not run beside the tests that serve the build.
    { name: "package", testMatch: "package.spec.ts" },
  ],
  workers: Math.min(availableParallelism(), MOST_WORKERS),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: {
      executablePath: findBrowser(),
      args: [`--disable-features=${DISABLED_FEATURES.join(",")}`],
    },
    screenshot: "only-on-failure",
    actionTimeout: 20_000,
  },
  webServer: runningSite
    ? undefined
    : {
        command: `npx vite preview --config e2e/preview.config.ts --host 127.0.0.1 --port ${PORT} --strictPort --base ${SUB_PATH}`,
        // The package tests start before there is a build to serve, so no page is awaited.
        port: PORT,
        // A killed server leaves its lock behind, and the next one may then refuse to start.
        gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
      },
});
