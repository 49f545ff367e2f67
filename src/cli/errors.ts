import { relative } from "node:path";
import { errorMessage, InputError } from "../core/model/errors";
import type { FileSet } from "../core/model/files";
import { LimitError } from "../core/model/limits";
import type { Input } from "../sources/disk/input";

/** The exit status for bad usage, unreadable input or a limit passed. */
export const FAILED = 2;

export function describeFault(error: unknown): string {
  const isExpected = error instanceof InputError || error instanceof LimitError;
  return isExpected ? error.message : `Internal error: ${errorMessage(error)}`;
}

/** One line on standard error. Control characters in a file's name would command the terminal. */
export function warn(message: string): void {
  console.error(`mroscope: ${message.replace(/\p{Cc}+/gu, " ")}`);
}

export function reportEnvironment({ foundEnvironment }: Pick<Input, "foundEnvironment">): void {
  if (foundEnvironment) warn(`Using the environment in ${relative("", foundEnvironment) || "."}.`);
}

/** Stops the command if there is nothing to work on, and otherwise says what was left out. */
export function reportProblems({ files, problems }: FileSet): void {
  const messages = problems.map(({ message }) => message);
  if (files.length === 0) throw new InputError(messages.join(" "));
  for (const message of messages) warn(message);
}
