import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const WINDOWS_ROOTS = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"];
const USUAL_PLACES = [
  "/opt/google/chrome/chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
];

/**
 * The path of an installed Chrome or Chromium. `CHROME_PATH` comes first.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const { CHROME_PATH, PATH = "" } = process.env;
  if (CHROME_PATH) {
    if (existsSync(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is set to ${CHROME_PATH}, which does not exist.`);
  }
  const onPath = PATH.split(delimiter).flatMap((dir) => COMMANDS.map((name) => join(dir, name)));
  const onWindows = WINDOWS_ROOTS.flatMap((name) => process.env[name] ?? []).map((root) =>
    join(root, "Google", "Chrome", "Application", "chrome.exe"),
  );
  return [...onPath, ...USUAL_PLACES, ...onWindows].find((path) => existsSync(path));
}
