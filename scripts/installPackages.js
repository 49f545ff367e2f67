// Installs the locked packages unless they are all there. It can use nothing but Node itself.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @typedef {{ version?: string, optional?: boolean }} Package */

/** @param {[string, Package]} entry */
function isSatisfied([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  // Optional packages include those for other platforms.
  if (!existsSync(manifest)) return optional;
  return JSON.parse(readFileSync(manifest, "utf8")).version === version;
}

/** @type {{ packages: Record<string, Package> }} */
const lock = JSON.parse(readFileSync("package-lock.json", "utf8"));
const dependencies = Object.entries(lock.packages).filter(([folder]) => folder !== "");

if (!dependencies.every(isSatisfied)) {
  console.log("Installing packages...");
  try {
    // `npm install --global` from git runs this too, and passes its own options down.
    const options = "--include=dev --global=false --prefix . --ignore-scripts --no-audit --no-fund";
    execSync(`npm ci ${options}`, { stdio: "inherit" });
  } catch {
    console.error("The packages could not be installed. npm's message above gives the cause.");
    process.exitCode = 1;
  }
}
