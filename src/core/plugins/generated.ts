import { UNKNOWN, type Arguments, type Failure, type PyClass } from "../evaluator/heap/values";
import type { AttributeKind } from "../model/classes";

/** `type.__new__` itself, with the bases and keywords that a metaclass passes on. */
export type Create = (bases: readonly PyClass[], args: Arguments) => Failure | null;

export interface Member {
  kind?: AttributeKind;
  signature?: string;
}

/** Adds members that nobody wrote. Those that the body defines are left as they are. */
export function generate(cls: PyClass, by: string, members: Record<string, Member>): void {
  for (const [name, { kind = "variable", signature }] of Object.entries(members)) {
    if (cls.members.has(name)) continue;
    cls.members.set(name, {
      value: UNKNOWN,
      generated: { by, kind, ...(signature && { signature }) },
    });
  }
}

export function method(signature: string): Member {
  return { kind: "method", signature };
}
