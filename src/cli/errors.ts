import { errorMessage } from "../model/errorMessage";
import { LimitError } from "../model/limits";

/** The exit status for bad usage, unreadable input or a limit passed. */
export const FAILED = 2;

/** A fault that the user can mend. It is printed as one line, and the exit status is 2. */
export class CommandError extends Error {}

/** Node's name for a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function describeFault(error: unknown): string {
  const isExpected = error instanceof CommandError || error instanceof LimitError;
  return isExpected ? error.message : `Internal error: ${errorMessage(error)}`;
}

/** One line on standard error. Control characters in a file's name would command the terminal. */
export function warn(message: string): void {
  console.error(`mroscope: ${message.replace(/\p{Cc}+/gu, " ")}`);
}
