import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/**
 * @typedef {import("./score.js").Observed & { owners: Record<string, string>,
 *   compiledAncestors: string[] }} ObservedClass
 * @typedef {{ folder: string, imported: string[], classes: ObservedClass[] }} Observation
 */

const OBSERVER = join(import.meta.dirname, "observe.py");
const TIME_LIMIT_SECONDS = 600;

/** Its name changes with the observer, and with what is installed. @param {string} python */
function cacheFolder(python) {
  const environment = resolve(python, "../..");
  // These folders' entries carry the versions of what conda and pip installed.
  const installed = ["conda-meta", "lib/python3.14/site-packages"]
    .map((name) => join(environment, name))
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).toSorted() : []));
  const key = JSON.stringify([environment, installed, readFileSync(OBSERVER, "utf8")]);
  return join(tmpdir(), "mroscope-observed", createHash("sha256").update(key).digest("hex"));
}

/** @param {string} python @param {string} name @param {string} file */
function record(python, name, file) {
  // Imports may write to the working directory, and half a record must never reach the cache.
  const scratch = mkdtempSync(`${file}-`);
  const output = join(scratch, "observed.json");
  try {
    const { error, stderr } = spawnSync(resolve(python), ["-B", OBSERVER, name, output], {
      cwd: scratch,
      env: { ...process.env, PYTHONHASHSEED: "0" },
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
      timeout: TIME_LIMIT_SECONDS * 1000,
      killSignal: "SIGKILL",
    });
    if (error || !existsSync(output)) {
      throw new Error(`CPython could not record it: ${error?.message ?? stderr.trim()}`);
    }
    renameSync(output, file);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/**
 * What CPython builds when it imports every module of a package.
 * @param {string} python
 * @param {string} name
 * @returns {Observation}
 */
export function observe(python, name) {
  const folder = cacheFolder(python);
  mkdirSync(folder, { recursive: true });
  const file = join(folder, `${encodeURIComponent(name)}.json`);
  if (!existsSync(file)) record(python, name, file);
  return JSON.parse(readFileSync(file, "utf8"));
}
