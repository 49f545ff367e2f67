import { InputError } from "../core/model/errors";
import { cannotRead } from "../core/model/files";
import { FACTS_SIZE_LIMIT, inMegabytes } from "../core/model/limits";

export { readFactsFile } from "../core/recorded/factsFile";

/** Refuses a facts file before it is read into memory. */
export function checkFactsSize(path: string, bytes: number): void {
  if (bytes <= FACTS_SIZE_LIMIT) return;
  const reason = `it is larger than the limit of ${inMegabytes(FACTS_SIZE_LIMIT)}`;
  throw new InputError(cannotRead(path, reason).message);
}
