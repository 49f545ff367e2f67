import { argument, type Native, type Natives } from "../../evaluator/builtins/native";
import { storeAttribute } from "../../evaluator/evaluate/stores";
import { causeOf } from "../../evaluator/evaluate/unfollowed";
import { markNameAltered } from "../../evaluator/heap/hierarchy";
import { setField } from "../../evaluator/heap/journal";
import { derivedFrom } from "../../evaluator/heap/provenance";
import { NONE, textOf, UNKNOWN, type Arguments, type Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import type { Alteration } from "../../model/classes";
import { onKept } from "../shared/instances";

declare module "../../evaluator/heap/values" {
  interface PyClass {
    /** On the class of patchers: the arguments of those that have been started. */
    startedPatches?: readonly Arguments[];
  }
}

const PATCHER = "unittest.mock:_patch";
const OPTIONS = new Set(["spec", "create", "spec_set", "autospec", "new_callable"]);

/** `made` holds the target, and the new values as its keywords. */
function doubt(vm: Machine, made: Arguments, reach: Alteration["reach"]): void {
  const [target] = made.positional;
  if (target?.kind !== "class") return;
  for (const name of made.keywords.keys())
    markNameAltered(target, name, { ...causeOf(vm, target, made.call), reach });
}

/** As a decorator or a context manager it is in force for a while, which is not followed. */
function patcher(
  vm: Machine,
  args: Arguments,
  target: Value | undefined,
  values: [string, Value][],
): Value | undefined {
  if (target?.kind !== "class" || args.moreKeywords || args.morePositional) return undefined;
  const made = { positional: [target], keywords: new Map(values), call: args.call };
  doubt(vm, made, "sets");
  return {
    kind: "instance",
    cls: vm.classes.recorded(PATCHER),
    state: null,
    args: made,
  };
}

const patchObject: Native = (vm, args) => {
  const name = textOf(argument(args, 1, "attribute"));
  if (name === null) return undefined;
  return patcher(vm, args, argument(args, 0, "target"), [
    [name, argument(args, 2, "new") ?? UNKNOWN],
  ]);
};

/** `patch("module.Class.name")`, for a class of the module that calls it or of one that it can import. */
const patchByName: Native = (vm, args) => {
  const parts = textOf(argument(args, 0, "target"))?.split(".") ?? [];
  const [name, className] = [parts.pop(), parts.pop()];
  const scope = args.call?.scope;
  if (!name || !className || !scope || parts.length === 0) return undefined;
  const home = parts.join(".");
  const module = home === "__main__" ? scope.module : vm.modules.load(home, scope);
  const target = module.kind === "module" ? vm.modules.member(module, className) : undefined;
  return patcher(vm, args, target, [[name, argument(args, 1, "new") ?? UNKNOWN]]);
};

export const PATCHES: Natives = {
  "unittest.mock.patch": patchByName,
  "unittest.mock.patch.object": patchObject,
  "unittest.mock.patch.multiple": (vm, args) =>
    patcher(
      vm,
      args,
      args.positional[0],
      [...args.keywords].filter(([name]) => !OPTIONS.has(name)),
    ),
  "unittest.mock._patch.start": onKept((vm, made) => {
    const {
      positional: [target = UNKNOWN],
      keywords,
    } = made;
    const cls = vm.classes.recorded(PATCHER);
    setField(cls.members.owner, cls, "startedPatches", [...(cls.startedPatches ?? []), made]);
    for (const [name, value] of keywords) storeAttribute(vm, target, name, { value });
    return derivedFrom([...keywords.values()]);
  }),
  "unittest.mock.patch.stopall": (vm) => {
    for (const made of vm.classes.recorded(PATCHER).startedPatches ?? [])
      doubt(vm, made, "anything");
    return NONE;
  },
  "unittest.mock._patch.stop": onKept((vm, made) => (doubt(vm, made, "anything"), UNKNOWN)),
};
