import type { ClassMap } from "./classes";
import type { Diagnostic } from "./diagnostics";
import type { Facts } from "./facts";
import type { Timeline } from "./objects";
import type { PythonVersion, SourceFile } from "./source";

export interface AnalysisRequest {
  files: readonly SourceFile[];
  /** Modules from outside the project, by their paths on the search path. */
  dependencies?: readonly SourceFile[];
  python: PythonVersion;
}

/** Plain data, so that it can be posted from a worker. */
export interface Analysis {
  classes: ClassMap;
  /** In file and line order. */
  diagnostics: Diagnostic[];
  facts: Facts;
  /** One for each file that makes an object or patches a class. */
  timelines: Timeline[];
}

export const NO_CLASSES: Analysis = {
  classes: new Map(),
  diagnostics: [],
  facts: {
    instantiations: [],
    operations: [],
    tries: [],
    superFaults: [],
    stores: [],
    plainObjects: [],
    withoutDict: new Set(),
    bodies: new Map(),
    relations: [],
  },
  timelines: [],
};
