import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { PYODIDE_FOLDER } from "./pyodidePlugin.js";

const WORKER = "service-worker.js";

/**
 * Writes the service worker into a built site, with the list of the files that it caches.
 * Pyodide is not among them: it is large, so the page keeps it once it has been used.
 * @param {string} site
 */
export function writeServiceWorker(site) {
  const files = readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(site, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"))
    .filter((name) => name !== WORKER && !name.startsWith(PYODIDE_FOLDER))
    .sort();
  const hash = createHash("sha256");
  for (const name of files) hash.update(name).update(readFileSync(join(site, name)));
  const release = { id: hash.digest("hex").slice(0, 12), files };
  const code = readFileSync(new URL("serviceWorker.js", import.meta.url), "utf8");
  writeFileSync(join(site, WORKER), `self.RELEASE = ${JSON.stringify(release)};\n${code}`);
}

/** @returns {import("vite").Plugin} */
export function offline() {
  return {
    name: "offline",
    apply: "build",
    writeBundle({ dir }) {
      if (dir) writeServiceWorker(dir);
    },
  };
}
