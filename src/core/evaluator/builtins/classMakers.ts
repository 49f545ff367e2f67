import { typeNew } from "../classes/metaclasses";
import { makeInstance } from "../evaluate/makeInstance";
import { dict } from "../heap/containers";
import { eitherOf, optionsOf } from "../heap/paths";
import { derivedFrom, valuesBehind } from "../heap/provenance";
import { NONE, UNKNOWN, type Value } from "../heap/values";
import { raiseBuiltin } from "../machine";
import type { Natives } from "./native";
import { INHERITED_HOOK, runRecordedHook } from "./subclassHooks";
import { runtimeType } from "./typeTests";

/** It may be the class of any instance that the value may be. */
function unknownType(value: Value): Value {
  return derivedFrom(
    [...valuesBehind([value])].flatMap((one) => (one.kind === "instance" ? one.cls : [])),
  );
}

export const CLASS_MAKERS: Natives = {
  "builtins.type": (vm, args) => {
    const [value = UNKNOWN] = args.positional;
    if (args.positional.length === 1)
      return eitherOf(optionsOf(value).map((one) => runtimeType(vm, one) ?? unknownType(one)));
    return typeNew(vm, { ...args, positional: [vm.classes.type, ...args.positional] });
  },
  [INHERITED_HOOK]: runRecordedHook,
  "builtins.type.__call__": (vm, args) => {
    const [cls, ...positional] = args.positional;
    const isPlain = cls?.kind === "class" && cls.creation && !cls.mro.includes(vm.classes.type);
    return isPlain && vm.state.followsObjects
      ? makeInstance(vm, cls, { ...args, positional })
      : undefined;
  },
  "builtins.type.__new__": typeNew,
  "builtins.type.__prepare__": (vm) => dict(vm),
  "builtins.type.__init__": () => NONE,
  "builtins.object.__init__": () => NONE,
  "builtins.object.__init_subclass__": (vm, { positional: [cls], keywords }) => {
    if (keywords.size > 0 && cls?.kind === "class" && cls.doubts.length === 0) {
      raiseBuiltin(
        vm,
        "TypeError",
        `${cls.qualname}.__init_subclass__() takes no keyword arguments`,
      );
    }
    return NONE;
  },
};
