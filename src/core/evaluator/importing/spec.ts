import { dict } from "../heap/containers";
import { literal, positional, UNKNOWN, type Binding } from "../heap/values";
import type { Machine } from "../machine";

/** A package's `__spec__`, by which some import their own modules. Its class is loaded only if it is read. */
export function packageSpec(vm: Machine, name: string): Binding {
  const value = literal(name);
  return {
    value: UNKNOWN,
    load: () => ({
      kind: "instance",
      cls: vm.classes.recorded("_frozen_importlib:ModuleSpec"),
      state: dict(vm, [["name", { value }]], false),
      args: positional(value),
    }),
  };
}
