import { readFileSync } from "node:fs";

/** Reads recorded facts from the built app, which lies beside the built command and library. */
export function readRecording(file: string): string {
  return readFileSync(new URL(`../app/library/${file}`, import.meta.url), "utf8");
}
