import { typeNew } from "../classes/metaclasses";
import { dict } from "../heap/containers";
import { typeOf } from "../heap/hierarchy";
import { NONE, UNKNOWN } from "../heap/values";
import { raiseBuiltin } from "../machine";
import type { Natives } from "./native";

export const CLASS_MAKERS: Natives = {
  "builtins.type": (vm, args) => {
    const [value = UNKNOWN] = args.positional;
    if (args.positional.length === 1) return typeOf(vm, value) ?? UNKNOWN;
    return typeNew(vm, { ...args, positional: [vm.classes.type, ...args.positional] });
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
