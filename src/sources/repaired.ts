import type { Paste } from "../core/model/files";
import { LimitError } from "../core/model/limits";
import { MemoryError } from "../core/model/memory";
import type { PythonVersion } from "../core/model/source";
import { parse } from "../core/syntax/parse";
import { readAlone } from "./repair/file";
import { repairPaste } from "./repair/paste";
import type { Repaired } from "./repair/repair";
import type { SyntaxCheck } from "./repair/step";

export type { Repaired };

function checkFor(python: PythonVersion): SyntaxCheck {
  return (text) =>
    parse(text).problems.filter(({ validInPython2 }) => python === 3 || !validInPython2);
}

function withinLimits(repair: () => Repaired): Repaired {
  try {
    return repair();
  } catch (error) {
    if (error instanceof MemoryError || !(error instanceof LimitError)) throw error;
    return { reason: error.message };
  }
}

export function repairedFile(bytes: Uint8Array, python: PythonVersion): Repaired {
  return withinLimits(() => readAlone(bytes, checkFor(python)));
}

export function repairedPaste(paste: Paste, python: PythonVersion): Repaired {
  return withinLimits(() => repairPaste(paste, checkFor(python)));
}
