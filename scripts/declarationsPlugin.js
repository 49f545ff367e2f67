import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";

const TSC = "node_modules/typescript/bin/tsc";
const FLAGS = ["--ignoreConfig", "--noCheck", "--declaration", "--emitDeclarationOnly"];
const RELATIVE_IMPORT = /(?<=from "|import\(")\.[^"]*/g;

/**
 * Writes `index.d.ts` for an entry under `src`, with only the declarations that it reaches.
 * @param {string} entry
 * @returns {import("vite").Plugin}
 */
export function declarations(entry) {
  const first = posix.relative("src", entry).replace(/\.ts$/, "");
  return {
    name: "write-declarations",
    generateBundle() {
      const folder = mkdtempSync(join(tmpdir(), "mroscope-types-"));
      /** @param {string} fileName @param {string} source */
      const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
      try {
        const args = [TSC, ...FLAGS, "--rootDir", "src", "--outDir", folder, entry];
        execFileSync(process.execPath, args, { stdio: "inherit" });
        const reached = new Set([first]);
        // Iteration also visits the modules that are added on the way.
        for (const module of reached) {
          const text = readFileSync(join(folder, `${module}.d.ts`), "utf8");
          const source = text.replace(RELATIVE_IMPORT, (path) => {
            reached.add(posix.join(posix.dirname(module), path));
            // Node's resolution, which a consumer may have chosen, needs the extension.
            return `${path}.js`;
          });
          emit(`types/${module}.d.ts`, source);
        }
        emit("index.d.ts", `export * from "./types/${first}.js";\n`);
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}
