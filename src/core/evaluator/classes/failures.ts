import type { FailureCode } from "../../model/diagnostics";
import { hasDoubt, type Doubt } from "../../model/doubts";
import { setField } from "../heap/journal";
import type { Failure, PyClass } from "../heap/values";
import { movingPlace } from "../importing/reliance";

const MOST_DOUBTS = 4;

export function typeError(kind: FailureCode, message: string, ...culprits: PyClass[]): Failure {
  return { kind, error: { type: "TypeError", message }, culprits };
}

export function creationFails(type: string, message: string): Failure {
  return { kind: "class-creation-fails", error: { type, message }, culprits: [] };
}

export function addDoubts(cls: PyClass, ...doubts: Doubt[]): void {
  for (const doubt of doubts) {
    // One reason for a base to be unknown is enough.
    const isSaid =
      doubt.kind === "unknown-base"
        ? cls.doubts.some(({ kind, subject }) => kind === doubt.kind && subject === doubt.subject)
        : hasDoubt(cls.doubts, doubt);
    if (isSaid || cls.doubts.length >= MOST_DOUBTS) continue;
    setField(cls.members.owner, cls, "doubts", [...cls.doubts, doubt]);
  }
}

/** For a doubt that arises where the class is made. */
export function addOwnDoubt(cls: PyClass, doubt: Doubt): void {
  const { creation } = cls;
  const place =
    creation && movingPlace(creation.scope.source, creation.statement?.nameRange ?? creation.range);
  addDoubts(cls, { ...doubt, ...(place && { place }) });
}

/** `repr(cls)`, which some of CPython's messages hold. */
export function classRepr({ module, qualname }: PyClass): string {
  return `<class '${module === "builtins" ? "" : `${module}.`}${qualname}'>`;
}
