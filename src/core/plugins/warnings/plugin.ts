import type { Native } from "../../evaluator/builtins/native";
import { storeAttribute } from "../../evaluator/evaluate/stores";
import type { Plugin } from "../../evaluator/extension/plugin";
import { UNKNOWN } from "../../evaluator/heap/values";
import { setGenerated } from "../shared/generated";
import { keepsArguments, onKept } from "../shared/instances";

const DEPRECATED = "_py_warnings:deprecated";
const BY = "@deprecated";
const PASS_ON = "_py_warnings.deprecated.__init_subclass__";

const deprecate = onKept((vm, made, { positional: [target] }) => {
  if (target?.kind !== "class") {
    if (target?.kind === "function")
      storeAttribute(vm, target, "__deprecated__", { value: UNKNOWN });
    return target;
  }
  setGenerated(vm, target, BY, "__deprecated__");
  if (made.keywords.get("category")?.kind === "literal") return target;
  // A method of the class's own is wrapped, and so still runs.
  if (!target.members.has("__new__")) setGenerated(vm, target, BY, "__new__", "staticmethod");
  if (target.members.has("__init_subclass__")) return target;
  setGenerated(vm, target, BY, "__init_subclass__", "classmethod", {
    kind: "wrapper",
    type: "classmethod",
    callee: { kind: "native", name: PASS_ON, options: { ...made, positional: [target] } },
  });
  return target;
});

const passOn: Native = (vm, args, options) => {
  const [[self, ...positional], after] = [args.positional, options?.positional[0]];
  if (!self || after?.kind !== "class") return undefined;
  const method = vm.attribute({ kind: "super", after, self }, "__init_subclass__");
  return vm.call(method, { ...args, positional });
};

export const WARNINGS_PLUGIN: Plugin = {
  values: { "typing_extensions.deprecated": (vm) => vm.classes.recorded(DEPRECATED) },
  functions: {
    "_py_warnings.deprecated": keepsArguments(DEPRECATED),
    "_py_warnings.deprecated.__call__": deprecate,
    [PASS_ON]: passOn,
  },
};
