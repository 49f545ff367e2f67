import { mergeBindings } from "../../evaluator/heap/paths";
import { UNKNOWN, type PyClass, type Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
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

/** Sets a member on a class that is already made, on the path that is being followed. */
export function setGenerated(
  vm: Machine,
  cls: PyClass,
  by: string,
  name: string,
  kind: AttributeKind = "variable",
  value: Value = UNKNOWN,
): void {
  const binding = { value, generated: { by, kind } };
  const stored = vm.state.tentative ? mergeBindings([binding, cls.members.get(name)]) : binding;
  vm.paths.write(cls.members, name, stored);
}

/** The same, for a member that the library may or may not set. */
export function setPerhaps(
  vm: Machine,
  cls: PyClass,
  by: string,
  name: string,
  kind: AttributeKind = "variable",
): void {
  const binding = { value: UNKNOWN, generated: { by, kind } };
  vm.paths.write(cls.members, name, mergeBindings([binding, cls.members.get(name)]));
}

export function bookkeeping(...names: string[]): Record<string, true> {
  return Object.fromEntries(names.map((name) => [name, true]));
}

export function method(signature: string, model?: string): Member {
  return { kind: "method", signature, ...(model && { model }) };
}

export const ORDER_METHODS = ["__lt__", "__le__", "__gt__", "__ge__"];
