import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import type { SourceFile } from "../model/source";
import { CommandError, errorCode, errorMessage } from "./errors";

const STANDARD_INPUT = "-";
const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  ERR_ENCODING_INVALID_ENCODED_DATA: "it is not UTF-8 text",
};

export async function readSources(paths: readonly string[]): Promise<SourceFile[]> {
  const unique = [...new Set(paths)];
  const names = unique.map(sourceName);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new CommandError(`Two files are named ${repeated}. Show them one at a time.`);
  return Promise.all(
    unique.map(async (path) => ({ path: sourceName(path), text: await readText(path) })),
  );
}

/** Relative to the folder that holds it, so that a report is the same from any directory. */
function sourceName(path: string): string {
  return path === STANDARD_INPUT ? "stdin.py" : basename(path);
}

async function readText(path: string): Promise<string> {
  try {
    const bytes = await (path === STANDARD_INPUT ? buffer(process.stdin) : readFile(path));
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (error) {
    const subject = path === STANDARD_INPUT ? "standard input" : path;
    const reason = REASONS[errorCode(error)] ?? errorMessage(error);
    throw new CommandError(`Cannot read ${subject}: ${reason}.`);
  }
}
