import type { Paste } from "../../core/model/files";
import { repairText, type Repaired } from "./repair";
import type { SyntaxCheck } from "./step";
import { readNotebook } from "./steps/notebook";

/** What to put in the place of a paste. Among other code, it is judged by how it fits there. */
export function repairPaste({ before, text, after }: Paste, check: SyntaxCheck): Repaired {
  if (!/\S/.test(before + after)) return repairText(text, check);
  const margin = before.slice(before.lastIndexOf("\n") + 1);
  if (/\S/.test(margin)) return { text };
  const errorsWith = (middle: string): number => check(before + middle + after).length;
  const errors = readNotebook(text) ? Infinity : errorsWith(text);
  if (errors === 0) return { text };
  const repaired = repairText(text, check);
  if ("reason" in repaired) return errors > errorsWith("") ? repaired : { text };
  const fitted = repaired.text.replace(/\n(?=.)/g, `\n${margin}`);
  return repaired.repair && errorsWith(fitted) < errors ? { ...repaired, text: fitted } : { text };
}
