export const INHERITANCE_DEPTH_LIMIT = 2000;

/** The input is past a stated limit. The message names that limit. */
export class LimitError extends Error {}
