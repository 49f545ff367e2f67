import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { dict } from "../../evaluator/heap/containers";
import { literal, tuple, UNKNOWN } from "../../evaluator/heap/values";

const withMetaclass: Native = (_, options) => ({
  kind: "native",
  name: "six.with_metaclass",
  options,
});

/** `@add_metaclass(M)` builds the class again. */
const addMetaclass: Native = (vm, args, options) => {
  if (!options) return { kind: "native", name: "six.add_metaclass", options: args };
  const [[cls], [metaclass = UNKNOWN]] = [args.positional, options.positional];
  if (cls?.kind !== "class") return undefined;
  const members = [...cls.members].filter(([, { generated }]) => generated?.kind !== "slot");
  const given = [literal(cls.name), tuple(cls.bases), dict(vm, new Map(members))];
  return vm.call(metaclass, { ...args, positional: given });
};

export const SIX_PLUGIN: Plugin = {
  functions: { "six.with_metaclass": withMetaclass, "six.add_metaclass": addMetaclass },
  // People use these helpers without the package at hand, and they mean the same everywhere.
  lookalikes: { with_metaclass: withMetaclass, add_metaclass: addMetaclass },
  headers: {
    "six.with_metaclass": ({ positional: [metaclass, ...bases], morePositional }) => ({
      metaclass,
      bases: morePositional ? [...bases, UNKNOWN] : bases,
    }),
  },
};
