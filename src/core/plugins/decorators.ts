import type { Native, Natives } from "../evaluator/builtins/native";
import { classRepr, creationFails } from "../evaluator/classes/failures";
import { findMember } from "../evaluator/heap/hierarchy";
import {
  UNKNOWN,
  type Arguments,
  type Failure,
  type PyClass,
  type Value,
  type Wrapper,
} from "../evaluator/heap/values";
import type { Machine } from "../evaluator/machine";
import { makeDataclass, ORDER_METHODS } from "./dataclasses";
import { checkUnique } from "./enums";
import { generate, method } from "./generated";

const unchanged: Native = (_, { positional: [value] }) => value;

const IDENTITY: Value = { kind: "native", name: "typing.final" };

/** A decorator that changes a class in place, and may fail. */
function classDecorator(
  apply: (cls: PyClass, vm: Machine, options?: Arguments) => Failure | null,
): Native {
  return (vm, { positional: [cls] }, options) => {
    if (cls?.kind !== "class" || cls.origin !== "source") return cls;
    const failure = apply(cls, vm, options);
    // An unknown base may supply what seems to be lacking.
    if (cls.doubts.length === 0) cls.failure ??= failure;
    return cls;
  };
}

const dataclass = classDecorator((cls, vm, options) => makeDataclass(vm, cls, options));

function totalOrdering(cls: PyClass, vm: Machine): Failure | null {
  const lacking = ORDER_METHODS.filter(
    (name) => findMember(cls.mro, name)?.owner === vm.classes.object,
  );
  if (lacking.length === ORDER_METHODS.length && !cls.mro.some(({ altered }) => altered)) {
    return creationFails("ValueError", "must define at least one ordering operation: < > <= >=");
  }
  for (const name of lacking) generate(cls, "@total_ordering", { [name]: method("(self, other)") });
  return null;
}

function runtimeCheckable(cls: PyClass): Failure | null {
  const message = `@runtime_checkable can be only applied to protocol classes, got ${classRepr(cls)}`;
  return cls.isProtocol ? null : creationFails("TypeError", message);
}

function abstractWrapper(type: Wrapper["type"]): Native {
  return (_, { positional: [callee = UNKNOWN] }) => ({
    kind: "wrapper",
    type,
    callee,
    abstract: true,
  });
}

const cached: Native = (_, { positional: [value] }) =>
  value && value.kind !== "literal" ? value : IDENTITY;

export const DECORATORS: Natives = {
  "dataclasses.dataclass": (vm, args, options) =>
    args.positional.length > 0
      ? dataclass(vm, args, options ?? args)
      : { kind: "native", name: "dataclasses.dataclass", options: args },
  "dataclasses.field": (vm, args) => {
    const cls = vm.classes.recorded("dataclasses:Field");
    return { kind: "instance", cls, state: null, args };
  },
  "functools.total_ordering": classDecorator(totalOrdering),
  "functools.wraps": () => IDENTITY,
  "functools.update_wrapper": unchanged,
  "functools.cache": unchanged,
  "functools.lru_cache": cached,
  "enum.unique": classDecorator(checkUnique),
  "enum.verify": () => IDENTITY,
  "typing.runtime_checkable": classDecorator(runtimeCheckable),
  "typing.final": unchanged,
  "typing.override": unchanged,
  "typing.overload": unchanged,
  "typing.no_type_check": unchanged,
  "typing.dataclass_transform": () => IDENTITY,
  "typing.cast": (_, { positional: [, value] }) => value,
  "abc.abstractmethod": (_, { positional: [value] }) =>
    value?.kind === "function" || value?.kind === "wrapper" ? { ...value, abstract: true } : value,
  "abc.abstractproperty": abstractWrapper("property"),
  "abc.abstractclassmethod": abstractWrapper("classmethod"),
  "abc.abstractstaticmethod": abstractWrapper("staticmethod"),
  "abc.ABCMeta.register": (vm, { positional: [parent, cls] }) => {
    if (parent?.kind !== "class" || cls?.kind !== "class") return cls;
    (cls.registeredWith ??= []).push(parent);
    if (vm.paths.speculating || vm.state.tentative) cls.registrationUncertain = true;
    return cls;
  },
};
