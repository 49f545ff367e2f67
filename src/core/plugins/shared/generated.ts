import { UNKNOWN, type PyClass } from "../../evaluator/heap/values";
import type { AttributeKind } from "../../model/classes";

export interface Member {
  kind?: AttributeKind;
  signature?: string;
  /** The key of its hook among `generatedMethods`. */
  model?: string;
}

/** Adds members that nobody wrote. Those that the body defines are left as they are. */
export function generate(cls: PyClass, by: string, members: Record<string, Member>): void {
  for (const [name, { kind = "variable", signature, model }] of Object.entries(members)) {
    if (cls.members.has(name)) continue;
    cls.members.set(name, {
      value: UNKNOWN,
      generated: { by, kind, ...(signature && { signature }), ...(model && { model }) },
    });
  }
}

export function method(signature: string, model?: string): Member {
  return { kind: "method", signature, ...(model && { model }) };
}

export const ORDER_METHODS = ["__lt__", "__le__", "__gt__", "__ge__"];
