/** A fault that the user can mend. It is printed as one line, and the exit status is 2. */
export class CommandError extends Error {}

/** Node's name for a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
