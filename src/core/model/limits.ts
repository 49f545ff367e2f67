import { withCommas } from "./counts";

// docs/limits.md states these for users.

const MEGABYTE = 2 ** 20;

export const FILE_SIZE_LIMIT = 20 * MEGABYTE;
/** For all the Python files of a project, or of an archive once it is unpacked. */
const PROJECT_SIZE_LIMIT = 100 * MEGABYTE;
/** A `.tar.gz` has no index, so all of it is unpacked, and not only its Python files. */
export const TAR_SIZE_LIMIT = 500 * MEGABYTE;
const FILE_COUNT_LIMIT = 20_000;
/** Memory grows with the tokens, whose number the size in bytes says little about. */
export const FILE_TOKEN_LIMIT = 2_500_000;
export const PROJECT_TOKEN_LIMIT = 10_000_000;
export const CLASS_COUNT_LIMIT = 100_000;
export const INHERITANCE_DEPTH_LIMIT = 2000;
/** For the lengths of all orders together. */
export const TOTAL_ORDER_LIMIT = 3_000_000;
/** In characters. Browsers take longer addresses, but little else does. */
export const LINK_LENGTH_LIMIT = 250_000;
export const LINK_UNPACKED_LIMIT = 20_000_000;

/** The input is past a stated limit. The message names that limit. */
export class LimitError extends Error {}

export function inMegabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}

/** Ends a sentence on why a file cannot be read. */
export const TOO_MANY_TOKENS = `it is longer than the limit of ${withCommas(FILE_TOKEN_LIMIT)} tokens`;

/** Such as `The code has more than 20,000 files, which is the limit.` */
export function tooMany(subject: string, limit: number, things: string): LimitError {
  return new LimitError(
    `${subject} has more than ${withCommas(limit)} ${things}, which is the limit.`,
  );
}

export function checkFileCount(subject: string, count: number): void {
  if (count > FILE_COUNT_LIMIT) throw tooMany(subject, FILE_COUNT_LIMIT, "Python files");
}

/** Throws if there are too many files, or if they are too large together. */
export function checkProjectSize(subject: string, sizes: readonly number[]): void {
  checkFileCount(subject, sizes.length);
  if (sizes.reduce((sum, size) => sum + size, 0) > PROJECT_SIZE_LIMIT) {
    throw tooMany(subject, PROJECT_SIZE_LIMIT / MEGABYTE, "MB of Python code");
  }
}

export const FACTS_SIZE_LIMIT = 200 * 2 ** 20;
