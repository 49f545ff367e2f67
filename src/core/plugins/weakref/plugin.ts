import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { eitherOf } from "../../evaluator/heap/paths";
import { NONE } from "../../evaluator/heap/values";
import { actsAs } from "../shared/containers";
import { keepsArguments, onKept } from "../shared/instances";

/** Its entries go whenever their objects do. */
function weakDict(realType: string): Native {
  return (vm, args) => {
    const made = actsAs("dict", realType)(vm, args);
    return made?.kind === "dict" ? { ...made, mayHaveShrunk: true } : undefined;
  };
}

export const WEAKREF_PLUGIN: Plugin = {
  functions: {
    "weakref.ReferenceType": keepsArguments("weakref:ReferenceType"),
    // A class that a module's statement made is taken to live on.
    "weakref.ReferenceType.__call__": onKept((_, { positional: [target] }) =>
      target?.kind === "class" && !target.creation?.provisional
        ? target
        : target && eitherOf([target, NONE]),
    ),
    "weakref.WeakKeyDictionary": weakDict("weakref:WeakKeyDictionary"),
    "weakref.WeakValueDictionary": weakDict("weakref:WeakValueDictionary"),
  },
};
