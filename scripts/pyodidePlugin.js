import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { version } from "pyodide";

const PACKAGE = dirname(createRequire(import.meta.url).resolve("pyodide/package.json"));
/** With the version in the path, the files can be cached for good. */
export const PYODIDE_FOLDER = `pyodide/${version}/`;
const NAMES = [
  "pyodide.mjs",
  "pyodide.asm.mjs",
  "pyodide.asm.wasm",
  "python_stdlib.zip",
  "pyodide-lock.json",
];

/**
 * Puts Pyodide's files into the site untouched, and tells the app their place and sizes.
 * @returns {import("vite").Plugin}
 */
export function pyodideFiles() {
  const read = (/** @type {string} */ name) => readFileSync(join(PACKAGE, name));
  const sizes = Object.fromEntries(NAMES.map((name) => [name, statSync(join(PACKAGE, name)).size]));
  return {
    name: "pyodide-files",
    config: () => ({
      define: { PYODIDE_FILES: JSON.stringify({ folder: PYODIDE_FOLDER, sizes }) },
    }),
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const name = NAMES.find((other) => request.url === `/${PYODIDE_FOLDER}${other}`);
        if (name) response.end(read(name));
        else next();
      });
    },
    generateBundle() {
      for (const name of NAMES) {
        this.emitFile({ type: "asset", fileName: PYODIDE_FOLDER + name, source: read(name) });
      }
    },
  };
}
