import { openedFacts } from "../../../core/model/factsFiles";
import type { SourceFile } from "../../../core/model/source";
import { checkFactsSize, readFactsFile } from "../../../sources/facts";
import type { Gathered } from "./gather";

type Entry = Gathered["files"][number];

const HEAD_BYTES = 200;

/** By its start, or else by its name, so that a damaged one is refused and not taken for Python. */
export async function isFactsFile({ path, file }: Entry): Promise<boolean> {
  if (path.includes("/")) return false;
  const head = await file.slice(0, HEAD_BYTES).text();
  if (/^\s*\{\s*"format"\s*:\s*"mroscope-facts"/.test(head)) return true;
  return path.endsWith(".json") && !/"(cells|metadata|nbformat)"/.test(head);
}

/** Throws an `InputError` if it cannot be used. */
export async function readOpenedFacts({ path, file }: Entry): Promise<SourceFile> {
  checkFactsSize(path, file.size);
  const text = await file.text();
  readFactsFile({ path, text });
  return openedFacts(path, text);
}
