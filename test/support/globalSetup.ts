import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    /** Where the command is built, by the first test that needs it, for all the others. */
    commandBuild: string;
  }
}

export default function setup(project: TestProject): () => void {
  const folder = mkdtempSync(join(tmpdir(), "mroscope-build-"));
  const commandBuild = join(folder, "cli");
  project.provide("commandBuild", commandBuild);
  project.onTestsRerun(() => rmSync(commandBuild, { recursive: true, force: true }));
  return () => rmSync(folder, { recursive: true });
}
