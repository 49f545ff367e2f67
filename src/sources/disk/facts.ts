import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../../core/model/errors";
import { factsDependency } from "../../core/model/factsFiles";
import { cannotRead } from "../../core/model/files";
import type { SourceFile } from "../../core/model/source";
import { reasonOf, statOf } from "./files";

function textOf(path: string): string {
  const stats = statOf(path);
  try {
    if (stats && !stats.isFile()) throw new Error("it is not a file");
    return readFileSync(path, "utf8");
  } catch (error) {
    throw new InputError(cannotRead(path, reasonOf(error)).message);
  }
}

/** Reads the facts files as dependencies, and refuses a damaged one before any code is read. */
export async function readFacts(paths: readonly string[] = []): Promise<SourceFile[]> {
  if (paths.length === 0) return [];
  const { checkFactsSize, readFactsFile } = await import("../facts");
  return paths.map((path, index) => {
    checkFactsSize(path, statOf(path)?.size ?? 0);
    const text = textOf(path);
    readFactsFile({ path, text });
    return factsDependency(`${index}/${basename(path)}`, text);
  });
}
