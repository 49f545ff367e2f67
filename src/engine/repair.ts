import { readAlone } from "../input/readAlone";
import type { Repaired } from "../input/repair/repair";
import type { SyntaxCheck } from "../input/repair/step";
import { repairPaste } from "../input/repairPaste";
import { LimitError } from "../model/limits";
import type { Paste } from "../model/project";
import type { PythonVersion } from "../model/source";
import { parse } from "../syntax/parse";

export type { Repaired };

function checkFor(python: PythonVersion): SyntaxCheck {
  return (text) =>
    parse(text).problems.filter(({ validInPython2 }) => python === 3 || !validInPython2);
}

function withinLimits(repair: () => Repaired): Repaired {
  try {
    return repair();
  } catch (error) {
    if (error instanceof LimitError) return { reason: error.message };
    throw error;
  }
}

export function repairedFile(bytes: Uint8Array, python: PythonVersion): Repaired {
  return withinLimits(() => readAlone(bytes, checkFor(python)));
}

export function repairedPaste(paste: Paste, python: PythonVersion): Repaired {
  return withinLimits(() => repairPaste(paste, checkFor(python)));
}
