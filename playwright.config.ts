import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/findBrowser.js";

const PORT = Number(process.env.E2E_PORT ?? 4390);
// The site must work under any sub-path, so specs open it with `page.goto("./")`.
const SUB_PATH = "/some/folder/";
const runningSite = process.env.E2E_URL;
const baseURL = runningSite ?? `http://127.0.0.1:${PORT}${SUB_PATH}`;

export default defineConfig({
  testDir: "e2e",
  projects: [
    { name: "app", testMatch: "*.spec.ts", testIgnore: "package.spec.ts" },
    // Packing builds anew, so it must not run beside the tests that serve the build.
    { name: "package", testMatch: "package.spec.ts" },
  ],
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: { executablePath: findBrowser() },
    screenshot: "only-on-failure",
    actionTimeout: 20_000,
  },
  webServer: runningSite
    ? undefined
    : {
        command: `npx vite preview --host 127.0.0.1 --port ${PORT} --strictPort --base ${SUB_PATH}`,
        url: baseURL,
      },
});
