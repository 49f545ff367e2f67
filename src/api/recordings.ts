import { readFileSync } from "node:fs";

/** Reads the library's facts from the built app, which lies beside the built command. */
export function readRecording(file: string): string {
  return readFileSync(new URL(`../app/library/${file}`, import.meta.url), "utf8");
}
