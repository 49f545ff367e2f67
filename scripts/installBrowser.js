// Makes sure that the browser tests have a Chromium: one that is there, Debian's, or Playwright's.
import { chromium } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { findBrowser } from "./findBrowser.js";

/** @param {string} command */
function succeeds(command) {
  return spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;
}

function hasBrowser() {
  return findBrowser() !== undefined || existsSync(chromium.executablePath());
}

// Not Ubuntu, whose package only leads to a snap.
function isDebian() {
  const release = "/etc/os-release";
  return existsSync(release) && /^ID="?debian"?$/m.test(readFileSync(release, "utf8"));
}

function installFromDebian() {
  // With -n, sudo fails rather than wait for a password.
  const sudo = process.getuid?.() === 0 ? "" : "sudo -n ";
  const apt = `${sudo}env DEBIAN_FRONTEND=noninteractive apt-get`;
  return succeeds(`${apt} update && ${apt} install -y --no-install-recommends chromium`);
}

if (!hasBrowser()) {
  console.log("Installing Chromium for the browser tests...");
  const installed =
    (isDebian() && installFromDebian()) || succeeds("npx playwright install chromium");
  if (!installed) {
    console.error("Chromium could not be installed. Install Chrome, or set CHROME_PATH to one.");
    process.exitCode = 1;
  }
}
