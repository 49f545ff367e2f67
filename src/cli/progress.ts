import { getHeapStatistics } from "node:v8";
import { inMegabytes } from "../core/model/limits";
import { MemoryError } from "../core/model/memory";
import type { Pause } from "../core/model/pause";

const WRITE_EVERY_MS = 100;
/** Work that is done sooner than this needs no word. */
const QUIET_MS = 500;
/** Past this share of its heap, Node is about to end with no useful message. */
const FULLEST_HEAP = 0.8;
/** The part of the limit that holds nothing for long. */
const YOUNG_HEAP = 48 * 2 ** 20;
export const CLEAR_LINE = "\r\u001b[K";

export function checkMemory(moreBytes = 0): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used + moreBytes < FULLEST_HEAP * (limit - YOUNG_HEAP)) return;
  throw new MemoryError(
    `The code needs more memory than Node's limit of ${inMegabytes(limit - YOUNG_HEAP)}. ` +
      "Leave some out with --exclude, or raise it with NODE_OPTIONS=--max-old-space-size=MB.",
  );
}

/** Runs long work, showing its progress on a terminal, and ends it before memory runs out. */
export async function withProgress<Result>(
  work: (pause: Pause) => Promise<Result>,
): Promise<Result> {
  const start = performance.now();
  let lastWrite = start;
  let hasWritten = false;
  try {
    return await work((share) => {
      checkMemory();
      const now = performance.now();
      if (now - lastWrite < WRITE_EVERY_MS) return;
      lastWrite = now;
      if (!process.stderr.isTTY || now - start < QUIET_MS) return;
      process.stderr.write(`${CLEAR_LINE}Analysing… ${Math.floor(100 * share)}%`);
      hasWritten = true;
    });
  } finally {
    if (hasWritten) process.stderr.write(CLEAR_LINE);
  }
}
