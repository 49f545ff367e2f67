export const INHERITANCE_DEPTH_LIMIT = 2000;
/** In characters. Browsers take longer addresses, but little else does. */
export const LINK_LENGTH_LIMIT = 250_000;
export const LINK_UNPACKED_LIMIT = 20_000_000;

/** The input is past a stated limit. The message names that limit. */
export class LimitError extends Error {}
