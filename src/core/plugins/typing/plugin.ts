import { typeError } from "../../evaluator/classes/failures";
import type { BaseInHeader, Hooks, Plugin } from "../../evaluator/extension/plugin";
import { itemsOf } from "../../evaluator/heap/containers";
import {
  literal,
  NONE,
  positional,
  textOf,
  UNKNOWN,
  type Failure,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { namedTuple } from "../collections/plugin";
import { classDecorator, unchanged } from "../shared/decorators";
import { withFields } from "../shared/factories";
import { bookkeeping, setGenerated } from "../shared/generated";
import { ALIAS, aliasEntries, checkGeneric, GENERIC, subscriptGeneric } from "./generics";
import { getTypeHints } from "./hints";
import {
  addPlaceholderInit,
  checkProtocol,
  PLACEHOLDER_INIT,
  runPlaceholderInit,
  runtimeCheckable,
} from "./protocols";
import { createNamedTuple, createTypedDict, EXTENDED_TYPED_DICT } from "./records";

const typedDict = withFields("TypedDict()", (vm) => [vm.classes.recorded("typing:TypedDict")]);

/** For a function that stands for a class when it is written as a base. */
function standsFor(ref: string): Hooks["mroEntries"] {
  return (vm) => [vm.classes.recorded(ref)];
}

function refuseVariable(_: Machine, { value }: BaseInHeader): Failure | undefined {
  if (value.kind !== "instance") return undefined;
  return typeError("invalid-base", `Cannot subclass an instance of ${value.cls.name}`);
}

function refuseNewType(_: Machine, { cls, value }: BaseInHeader): Failure | undefined {
  if (value.kind !== "instance") return undefined;
  const meant = `${cls.name} = NewType('${cls.name}', ${textOf(value.args.positional[0])})`;
  const message = `Cannot subclass an instance of NewType. Perhaps you were looking for: \`${meant}\``;
  return typeError("invalid-base", message);
}

function typeParameter(vm: Machine, name: string): Value {
  const args = {
    ...positional(literal(name)),
    keywords: new Map([["infer_variance", literal(true)]]),
    moreKeywords: true,
  };
  return { kind: "instance", cls: vm.classes.recorded("typing:TypeVar"), state: null, args };
}

export const TYPING_PLUGIN: Plugin = {
  // Its classes have the names and the orders of those in `typing`.
  backports: { typing_extensions: "typing" },
  values: {
    "typing.TYPE_CHECKING": () => literal(false),
    [EXTENDED_TYPED_DICT]: () => ({ kind: "native", name: EXTENDED_TYPED_DICT }),
  },
  functions: {
    "typing.NamedTuple": namedTuple,
    "typing.TypedDict": typedDict,
    [EXTENDED_TYPED_DICT]: typedDict,
    "typing.runtime_checkable": classDecorator(runtimeCheckable),
    "typing.final": unchanged,
    "typing.override": unchanged,
    "typing.overload": unchanged,
    "typing.no_type_check": (vm, { positional: [target] }) => {
      if (target?.kind === "class") setGenerated(vm, target, "@no_type_check", "__no_type_check__");
      return target;
    },
    "typing.dataclass_transform": (vm, args, options) => {
      const [target] = args.positional;
      if (!options) return { kind: "native", name: "typing.dataclass_transform", options: args };
      if (target?.kind === "class")
        setGenerated(vm, target, "@dataclass_transform", "__dataclass_transform__");
      return target;
    },
    [PLACEHOLDER_INIT]: runPlaceholderInit,
    "typing.get_type_hints": getTypeHints,
    "typing.get_origin": (_, { positional: [value] }) => {
      if (value?.kind === "alias") return value.origin;
      return value?.kind === "class" && value.origin === "source" ? NONE : undefined;
    },
    "typing.cast": (_, { positional: [, value] }) => value,
  },
  bookkeeping: bookkeeping(
    "__parameters__",
    "__final__",
    "__override__",
    "_is_protocol",
    "_is_runtime_protocol",
    "__protocol_attrs__",
    "__readonly_keys__",
    "__mutable_keys__",
  ),
  subscripts: {
    "typing.Generic": subscriptGeneric,
    "typing.Union": () => UNKNOWN,
    "typing.Annotated": (_vm, _value, index) => itemsOf(index)?.[0] ?? UNKNOWN,
  },
  mroEntries: {
    [ALIAS]: aliasEntries,
    "typing.NamedTuple": standsFor("typing:NamedTuple"),
    "typing.TypedDict": standsFor("typing:TypedDict"),
    [EXTENDED_TYPED_DICT]: standsFor("typing:TypedDict"),
    "typing.TypeVar": refuseVariable,
    "typing.ParamSpec": refuseVariable,
    "typing.TypeVarTuple": refuseVariable,
    "typing.NewType": refuseNewType,
  },
  metaclasses: {
    "typing.NamedTupleMeta": createNamedTuple,
    "typing._TypedDictMeta": createTypedDict,
    "typing._ProtocolMeta": (_, { cls, bases, args }, create) =>
      checkProtocol(cls) ?? create(bases, args),
  },
  initSubclass: {
    "typing.Generic": (_, cls) => checkGeneric(cls),
    "typing.Protocol": addPlaceholderInit,
  },
  generics: {
    typeParameter,
    implicitBase: (vm, args) => ({
      kind: "alias",
      origin: vm.classes.recorded(GENERIC),
      maker: ALIAS,
      args,
    }),
    namedAlias: (origin) => ({ kind: "alias", origin, maker: ALIAS, isNamed: true, args: null }),
  },
};
