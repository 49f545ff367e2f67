import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { abstractNamesOf } from "../../evaluator/heap/abstract";
import { setField } from "../../evaluator/heap/journal";
import { UNKNOWN, type PyClass, type Wrapper } from "../../evaluator/heap/values";
import { raiseBuiltin } from "../../evaluator/machine";
import { bookkeeping } from "../shared/generated";
import { fixAbstracts, renewAbstracts } from "./abstracts";
import { isVirtualSubclass } from "./subclasses";

function abstractWrapper(type: Wrapper["type"]): Native {
  return (_, { positional: [callee = UNKNOWN] }) => ({
    kind: "wrapper",
    type,
    callee,
    abstract: true,
  });
}

const register: Native = (vm, { positional: [parent, cls] }) => {
  if (parent?.kind !== "class" || cls?.kind !== "class") return cls;
  const { owner } = cls.members;
  setField(owner, cls, "registeredWith", [...(cls.registeredWith ?? []), parent]);
  if (vm.paths.speculating || vm.state.tentative)
    setField(owner, cls, "registrationUncertain", true);
  return cls;
};

const updateAbstractMethods: Native = (vm, { positional: [cls] }) => {
  if (cls?.kind === "class") renewAbstracts(vm, cls);
  return cls;
};

function hasAbstractMethod(cls: PyClass): boolean {
  return (
    cls.doubts.length === 0 && cls.abstracts?.isCertain !== false && abstractNamesOf(cls).length > 0
  );
}

export const ABC_PLUGIN: Plugin = {
  functions: {
    "abc.abstractmethod": (_, { positional: [value] }) =>
      value?.kind === "function" || value?.kind === "wrapper"
        ? { ...value, abstract: true }
        : value,
    "abc.abstractproperty": abstractWrapper("property"),
    "abc.abstractclassmethod": abstractWrapper("classmethod"),
    "abc.abstractstaticmethod": abstractWrapper("staticmethod"),
    "abc.ABCMeta.register": register,
    "abc.update_abstractmethods": updateAbstractMethods,
  },
  metaclasses: {
    "abc.ABCMeta": (_, { cls, bases, args }, create) => {
      const failure = create(bases, args);
      if (!failure) fixAbstracts(cls);
      return failure;
    },
  },
  bookkeeping: bookkeeping("_abc_impl"),
  subclassChecks: { "abc.ABCMeta": isVirtualSubclass },
  beforeInstance: {
    "abc.ABCMeta": (vm, cls) => {
      if (vm.state.followsObjects && hasAbstractMethod(cls)) raiseBuiltin(vm, "TypeError");
    },
  },
};
