import type { AttributeKind } from "./classes";
import type { SourceFile } from "./source";

export const RUN_SECONDS = 30;

export interface RunRequest {
  files: readonly SourceFile[];
  dependencies: readonly SourceFile[];
  /** The file that runs as `__main__`. */
  main: string;
  /** The folders to import from, each empty or ending in `/`. The first is that of `main`. */
  roots: string[];
}

export interface ObservedAttribute {
  name: string;
  kind: AttributeKind;
  descriptor: "data" | "non-data" | null;
  /** A variable's value when the run ended. Empty for other kinds. */
  text: string;
}

/** Classes refer to each other by position in the report. A base comes before its subclasses. */
export interface ObservedClass {
  name: string;
  module: string;
  qualname: string;
  /** Where the workspace's code made it, and the name that it had then. Null for a library's. */
  made: { file: string; line: number; name: string } | null;
  bases: number[];
  mro: number[];
  metaclass: number;
  attributes: ObservedAttribute[];
  /** False if it has more attributes than are listed. */
  isWhole: boolean;
}

export interface ObservedObject {
  name: string;
  aliases: string[];
  cls: number;
  attributes: { name: string; text: string; isFunction: boolean; object: number | null }[];
  /** False if it has more attributes than could be read. */
  isWhole: boolean;
}

export interface RunReport {
  classes: ObservedClass[];
  objects: ObservedObject[];
  /** There were more classes or objects than are kept. */
  isCut: boolean;
  /** `advice` is empty unless running in a browser is the likely cause. */
  error: { traceback: string; advice: string } | null;
}

export interface OutputChunk {
  stream: "stdout" | "stderr";
  text: string;
}

export type RunEnding =
  | { kind: "finished"; report: RunReport }
  | { kind: "stopped" }
  | { kind: "timeout" }
  | { kind: "failed"; reason: string };

export type RunVerdict = "confirmed" | "differs" | "runtime-only";
