import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { findMember, isAbstract } from "../../evaluator/heap/hierarchy";
import { setField } from "../../evaluator/heap/journal";
import { UNKNOWN, type PyClass, type Wrapper } from "../../evaluator/heap/values";
import { raiseBuiltin } from "../../evaluator/machine";
import { bookkeeping } from "../shared/generated";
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

function hasAbstractMethod(cls: PyClass): boolean {
  if (cls.doubts.length > 0) return false;
  return cls.mro.some((owner) =>
    [...owner.members].some(
      ([name, { value }]) =>
        (isAbstract(value) || owner.facts?.members[name]?.abstract) &&
        findMember(cls.mro, name)?.owner === owner,
    ),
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
  },
  bookkeeping: bookkeeping("_abc_impl"),
  subclassChecks: { "abc.ABCMeta": isVirtualSubclass },
  // It changes nothing that is shown.
  metaclasses: { "abc.ABCMeta": (_, { bases, args }, create) => create(bases, args) },
  beforeInstance: {
    "abc.ABCMeta": (vm, cls) => {
      if (vm.state.followsObjects && hasAbstractMethod(cls)) raiseBuiltin(vm, "TypeError");
    },
  },
};
