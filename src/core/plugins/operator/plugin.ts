import type { Native } from "../../evaluator/builtins/native";
import { binary } from "../../evaluator/evaluate/operators";
import { itemOf, storeItem } from "../../evaluator/evaluate/subscripts";
import type { Plugin } from "../../evaluator/extension/plugin";
import { derivedFrom } from "../../evaluator/heap/provenance";
import { NONE, textOf, tuple, UNKNOWN, type Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { keepsArguments, onKept } from "../shared/instances";

function getter(get: (vm: Machine, object: Value, key: Value) => Value): Native {
  return onKept((vm, made, { positional: [object] }) => {
    if (!object || made.morePositional) return undefined;
    const values = made.positional.map((key) => get(vm, object, key));
    return values.length === 1 ? values[0] : tuple(values);
  });
}

function readPath(vm: Machine, object: Value, path: Value): Value {
  const names = textOf(path)?.split(".");
  return names?.reduce((one, name) => vm.attribute(one, name), object) ?? derivedFrom([object]);
}

function operation(operator: string): Native {
  return (vm, { positional: [a, b] }) => a && b && binary(vm, operator, a, b);
}

export const OPERATOR_PLUGIN: Plugin = {
  functions: {
    "operator.attrgetter": keepsArguments("operator:attrgetter"),
    "operator.attrgetter.__call__": getter(readPath),
    "operator.itemgetter": keepsArguments("operator:itemgetter"),
    "operator.itemgetter.__call__": getter(itemOf),
    "operator.methodcaller": keepsArguments("operator:methodcaller"),
    "operator.methodcaller.__call__": onKept((vm, made, { positional: [object = UNKNOWN] }) => {
      const [name = UNKNOWN, ...positional] = made.positional;
      return vm.call(readPath(vm, object, name), { ...made, positional });
    }),
    "_operator.call": (vm, args) => {
      const [callee = UNKNOWN, ...positional] = args.positional;
      return vm.call(callee, { ...args, positional });
    },
    "_operator.add": operation("+"),
    "_operator.or_": operation("|"),
    "_operator.getitem": (vm, { positional: [object, key] }) =>
      object && key && itemOf(vm, object, key),
    "_operator.setitem": (vm, { positional: [object, key, value] }) =>
      object && key && value && (storeItem(vm, object, key, { value }), NONE),
  },
};
