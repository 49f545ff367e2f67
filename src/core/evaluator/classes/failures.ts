import type { FailureCode } from "../../model/diagnostics";
import type { Failure, PyClass } from "../heap/values";

const MOST_DOUBTS = 4;

export function typeError(kind: FailureCode, message: string, ...culprits: PyClass[]): Failure {
  return { kind, message: `TypeError: ${message}`, culprits };
}

export function creationFails(message: string): Failure {
  return { kind: "class-creation-fails", message, culprits: [] };
}

export function addDoubts(cls: PyClass, ...doubts: string[]): void {
  for (const doubt of doubts) {
    if (cls.doubts.length < MOST_DOUBTS && !cls.doubts.includes(doubt)) cls.doubts.push(doubt);
  }
}

/** `repr(cls)`, which some of CPython's messages hold. */
export function classRepr({ module, qualname }: PyClass): string {
  return `<class '${module === "builtins" ? "" : `${module}.`}${qualname}'>`;
}
