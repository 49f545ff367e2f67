import { decodeLoosely } from "../text/decodeLoosely";
import { repairText, type Repaired } from "./repair";
import type { SyntaxCheck } from "./step";

/** Reads a file that was chosen by itself, with the same repairs as a paste. */
export function readAlone(bytes: Uint8Array, check: SyntaxCheck): Repaired {
  const decoded = decodeLoosely(bytes);
  if ("reason" in decoded) return decoded;
  const repaired = repairText(decoded.text, check);
  if ("reason" in repaired || !decoded.note) return repaired;
  const { notes = [], origins = [] } = repaired.repair ?? {};
  return { text: repaired.text, repair: { notes: [decoded.note, ...notes], origins } };
}
