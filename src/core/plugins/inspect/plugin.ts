import { namesOf } from "../../evaluator/builtins/listing";
import { argument, type Native } from "../../evaluator/builtins/native";
import { forAll, hasSpecial, isInstance } from "../../evaluator/builtins/typeTests";
import { readAttribute } from "../../evaluator/evaluate/attributes";
import { allOf, anyOf, not, truthOf, type Truth } from "../../evaluator/evaluate/truth";
import type { Plugin } from "../../evaluator/extension/plugin";
import { copyDict, partialSequence } from "../../evaluator/heap/containers";
import { findMember, isFullyKnown } from "../../evaluator/heap/hierarchy";
import { valueOf } from "../../evaluator/heap/paths";
import { derivedFrom } from "../../evaluator/heap/provenance";
import {
  INERT,
  positional,
  textOf,
  tuple,
  UNKNOWN,
  verdict,
  type Item,
  type Value,
} from "../../evaluator/heap/values";
import { withBudget, type Machine } from "../../evaluator/machine";
import type { FunctionStatement } from "../../syntax/tree";

type Test = (vm: Machine, value: Value) => Truth;

function tests(test: Test): Native {
  return (vm, { positional: [value = UNKNOWN] }) => verdict(forAll(value, (one) => test(vm, one)));
}

/** Whether a library's function or method is written in Python, if its class's record tells. */
function isWrittenInPython(vm: Machine, dotted: string): Truth {
  const [, module, owner, name = ""] = /^(.+)\.(\w+)\.(\w+)$/.exec(dotted) ?? [];
  if (dotted.startsWith("builtins.")) return false;
  if (!module || !/^[A-Z]/.test(owner ?? "")) return null;
  return vm.classes.recorded(`${module}:${owner}`).facts?.members[name]?.calls ? true : null;
}

function isOf(type: string): Test {
  return (vm, value) => isInstance(vm, value, vm.classes.recorded(`builtins:${type}`));
}

const isFunction: Test = (vm, value) => {
  if (value.kind === "native") return isWrittenInPython(vm, value.name);
  return value.kind === "bound" ? false : isOf("function")(vm, value);
};

const isMethod: Test = (vm, value) => {
  if (value.kind === "bound" && value.callee.kind === "native")
    return isWrittenInPython(vm, value.callee.name);
  return value.kind === "native" ? false : isOf("method")(vm, value);
};

const isDataDescriptor: Test = (vm, value) => {
  if (["class", "native", "bound"].includes(value.kind)) return false;
  return anyOf([hasSpecial(vm, value, "__set__"), hasSpecial(vm, value, "__delete__")]);
};

const isRoutine: Test = (vm, value) => {
  if (["function", "bound"].includes(value.kind)) return true;
  if (value.kind === "native") return value.name.startsWith("builtins.") || isFunction(vm, value);
  if (value.kind === "class") return false;
  return allOf([hasSpecial(vm, value, "__get__"), not(isDataDescriptor(vm, value))]);
};

function isDefined(test: (node: FunctionStatement) => boolean): Test {
  return (_, value) => {
    const inner = value.kind === "bound" ? value.callee : value;
    if (["class", "literal", "sequence", "dict", "module"].includes(inner.kind)) return false;
    if (inner.kind !== "function" || inner.realType) return null;
    return (inner.node.kind === "def" && test(inner.node)) || (inner.isOpen ? null : false);
  };
}

const getMembers: Native = (vm, args) => {
  const [object, predicate] = [argument(args, 0, "object"), argument(args, 1, "predicate")];
  if (!object) return undefined;
  const member = ({ value: name, maybe }: Item): Item[] => {
    const key = textOf(name);
    const value =
      key === null
        ? derivedFrom([object.kind === "class" ? UNKNOWN : object])
        : readAttribute(vm, object, key);
    if (!value) return [];
    const isTested = predicate && predicate.kind !== "literal";
    const isKept = isTested ? truthOf(vm, vm.call(predicate, positional(value))) : true;
    return isKept === false ? [] : [{ value: tuple([name, value]), maybe: maybe || !isKept }];
  };
  return withBudget(vm, () => partialSequence(vm, "list", namesOf(vm, object).flatMap(member)));
};

const getStatic: Native = (_, { positional: [cls, name] }) => {
  if (cls?.kind !== "class" || !isFullyKnown(cls.mro)) return undefined;
  const binding = findMember(cls.mro, textOf(name) ?? "")?.binding;
  return binding && !binding.maybe ? valueOf(binding) : undefined;
};

const getAnnotations: Native = (vm, { positional: [holder], keywords }) => {
  if (holder?.kind !== "class" && holder?.kind !== "function") return undefined;
  const made = vm.attribute(holder, "__annotations__");
  if (made.kind !== "dict") return undefined;
  // Another format, or evaluating the texts, changes the values but not the names.
  const copy = copyDict(vm, made);
  for (const [name, binding] of keywords.size > 0 ? copy.entries : [])
    copy.entries.set(name, { ...binding, value: derivedFrom([binding.value]) });
  return copy;
};

export const INSPECT_PLUGIN: Plugin = {
  functions: {
    "inspect.isclass": tests(isOf("type")),
    "inspect.ismodule": tests(isOf("module")),
    "inspect.isfunction": tests(isFunction),
    "inspect.ismethod": tests(isMethod),
    "inspect.isroutine": tests(isRoutine),
    "inspect.isdatadescriptor": tests(isDataDescriptor),
    "inspect.iscoroutinefunction": tests(isDefined((node) => node.isAsync && !node.isGenerator)),
    "inspect.isgeneratorfunction": tests(isDefined((node) => !node.isAsync && node.isGenerator)),
    "inspect.isasyncgenfunction": tests(isDefined((node) => node.isAsync && node.isGenerator)),
    "inspect.getmembers": getMembers,
    "inspect.signature": () => INERT,
    "inspect.getmro": (vm, { positional: [cls] }) => cls && vm.attribute(cls, "__mro__"),
    "inspect.getattr_static": getStatic,
    "annotationlib.get_annotations": getAnnotations,
  },
};
