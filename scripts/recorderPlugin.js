import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("recorder/", import.meta.url);

/**
 * Puts the recorder's Python files beside the command, for `mroscope record`.
 * @returns {import("vite").Plugin}
 */
export function recorder() {
  return {
    name: "recorder",
    generateBundle() {
      for (const name of readdirSync(FOLDER).filter((file) => file.endsWith(".py"))) {
        const source = readFileSync(new URL(name, FOLDER));
        this.emitFile({ type: "asset", fileName: `recorder/${name}`, source });
      }
    },
  };
}
