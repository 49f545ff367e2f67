import type { Native } from "../../evaluator/builtins/native";
import { creationFails } from "../../evaluator/classes/failures";
import type { Plugin } from "../../evaluator/extension/plugin";
import { itemsOf } from "../../evaluator/heap/containers";
import { findMember } from "../../evaluator/heap/hierarchy";
import { derivedFrom } from "../../evaluator/heap/provenance";
import {
  positional,
  UNKNOWN,
  type Failure,
  type Instance,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { classDecorator } from "../shared/decorators";
import { generate, method, ORDER_METHODS } from "../shared/generated";
import { keepsArguments, onKept } from "../shared/instances";
import { cache, updateWrapper, wraps } from "./wrapping";

const partial = keepsArguments("functools:partial");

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

const callPartial = onKept((vm, made, args) => {
  const [callee, ...first] = made.positional;
  if (!callee) return undefined;
  const later = made.morePositional ? [] : args.positional;
  return vm.call(callee, {
    positional: [...first, ...later],
    keywords: new Map([...made.keywords, ...args.keywords]),
    morePositional: made.morePositional || args.morePositional,
    moreKeywords: made.moreKeywords || args.moreKeywords,
    spread: [
      ...(made.spread ?? []),
      ...(args.spread ?? []),
      ...args.positional.slice(later.length),
    ],
    call: args.call,
  });
});

function readPartialMethod(vm: Machine, { args }: Instance, instance: Instance): Value {
  const [callee, ...rest] = args.positional;
  if (callee?.kind !== "function") return derivedFrom([instance]);
  return partial(vm, { ...args, positional: [callee, instance, ...rest] }) ?? UNKNOWN;
}

const reduce: Native = (vm, { positional: [callee, source, ...start] }) => {
  const items = itemsOf(source);
  const values = items && [...start, ...items];
  if (!callee || !values?.length) return undefined;
  return values.reduce((total, value) => vm.call(callee, positional(total, value)));
};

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
  meddlers: { "functools.partial.__call__": true },
  functions: {
    "functools.total_ordering": classDecorator(totalOrdering),
    "functools.wraps": wraps,
    "functools.update_wrapper": updateWrapper,
    "functools.cache": cache,
    "functools.lru_cache": cache,
    "functools.partial": partial,
    "functools.partial.__call__": callPartial,
    "functools.partialmethod": keepsArguments("functools:partialmethod"),
    "_functools.reduce": reduce,
  },
  selfDescriptors: { "functools.cached_property": true },
  descriptors: {
    "functools.cached_property": readCachedProperty,
    "functools.partialmethod": readPartialMethod,
  },
};
