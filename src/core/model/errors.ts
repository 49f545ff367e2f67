export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A fault in what the user gave or asked for. Its message names the cause. */
export class InputError extends Error {}

/** Node's name for a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}
