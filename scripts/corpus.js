import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const COMMAND = join(import.meta.dirname, "../dist/cli/mroscope.js");

/** The Python of the environment in `corpus.yml`, which is made with micromamba on first use. */
export function corpusPython() {
  const folder = process.env.CORPUS ?? join(tmpdir(), "mroscope-corpus");
  const python = join(folder, "bin", "python");
  if (existsSync(python)) return python;
  const recipe = join(import.meta.dirname, "corpus.yml");
  try {
    execFileSync("micromamba", ["create", "-y", "-p", folder, "-f", recipe], { stdio: "inherit" });
  } catch {
    console.error(`Install micromamba, or set CORPUS to an environment made from ${recipe}.`);
    process.exit(2);
  }
  return python;
}
