import type { Native } from "../../evaluator/builtins/native";
import { creationFails } from "../../evaluator/classes/failures";
import type { Plugin } from "../../evaluator/extension/plugin";
import { findMember } from "../../evaluator/heap/hierarchy";
import {
  positional,
  UNKNOWN,
  type Failure,
  type Instance,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { classDecorator, IDENTITY, unchanged } from "../shared/decorators";
import { generate, method, ORDER_METHODS } from "../shared/generated";

function totalOrdering(cls: PyClass, vm: Machine): Failure | null {
  const lacking = ORDER_METHODS.filter(
    (name) => findMember(cls.mro, name)?.owner === vm.classes.object,
  );
  if (lacking.length === ORDER_METHODS.length && !cls.mro.some(({ alterations }) => alterations)) {
    return creationFails("ValueError", "must define at least one ordering operation: < > <= >=");
  }
  for (const name of lacking) generate(cls, "@total_ordering", { [name]: method("(self, other)") });
  return null;
}

const cached: Native = (_, { positional: [value] }) =>
  value && value.kind !== "literal" ? value : IDENTITY;

function readCachedProperty(
  vm: Machine,
  descriptor: Instance,
  instance: Instance,
  name: string,
): Value {
  const value = vm.call(descriptor.args.positional[0] ?? UNKNOWN, positional(instance));
  if (instance.state) vm.paths.write(instance.state.entries, name, { value });
  return value;
}

export const FUNCTOOLS_PLUGIN: Plugin = {
  functions: {
    "functools.total_ordering": classDecorator(totalOrdering),
    "functools.wraps": () => IDENTITY,
    "functools.update_wrapper": unchanged,
    "functools.cache": unchanged,
    "functools.lru_cache": cached,
  },
  descriptors: { "functools.cached_property": readCachedProperty },
};
