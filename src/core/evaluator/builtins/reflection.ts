import { fits, mayRemove } from "../../model/classes";
import { computed, readAttribute } from "../evaluate/attributes";
import { pastMetaclass } from "../evaluate/metaclassStores";
import { storeNamed } from "../evaluate/stores";
import type { Truth } from "../evaluate/truth";
import { mayBeNamed } from "../heap/containers";
import { metaclassOf } from "../heap/hierarchy";
import { eitherOf, optionsOf } from "../heap/paths";
import { derivedFrom } from "../heap/provenance";
import {
  NONE,
  textOf,
  UNKNOWN,
  verdict,
  type Binding,
  type Value,
  type Wrapper,
} from "../heap/values";
import { raiseBuiltin, type Machine } from "../machine";
import { followedInstance, storePlainly } from "../objects/instances";
import { show } from "../objects/showing";
import { importStatement } from "./importing";
import { argument, type Native, type Natives } from "./native";
import { globalsOf, localsOf } from "./scopeNames";
import { forAll } from "./typeTests";

/** Whether the object is sure to have the attribute, whatever its value is. */
function isListed(object: Value, name: string): boolean {
  const isSure = (binding: Binding | undefined): boolean => binding !== undefined && !binding.maybe;
  if (object.kind === "module") return isSure(object.names.get(name));
  if (object.kind === "function") return isSure(object.attributes?.get(name));
  if (object.kind === "instance" && !object.state?.mayHaveShrunk)
    if (isSure(object.state?.entries.get(name))) return true;
  if (object.kind !== "class") return false;
  return object.mro.some(({ members, facts, alterations = [] }) => {
    const binding = members.get(name);
    const mayBeGone = alterations.some((one) => mayRemove(one) && fits(name, one));
    // A descriptor may refuse to be read through the class.
    const kind = facts?.members[name]?.kind;
    const mayRefuse =
      binding?.value.kind === "instance" || kind === "descriptor" || kind === "property";
    return isSure(binding) && !mayRefuse && !mayBeGone;
  });
}

/** Reads an attribute as `hasattr` does, which swallows an `AttributeError`. */
function probe(vm: Machine, object: Value, name: string): { value?: Value; isThere: Truth } {
  if (object.kind === "module") vm.modules.noteProbe(object);
  const value = computed(vm, () => readAttribute(vm, object, name));
  if (!value) return { isThere: false };
  if (isListed(object, name)) return { value, isThere: true };
  const isVague = optionsOf(value).some((one) => one.kind === "unknown" && !one.affixes);
  const isUnsure = isVague || (object.kind === "module" && object.names.get(name)?.maybe);
  return { value, isThere: isUnsure ? null : true };
}

const hasAttribute: Native = (vm, { positional: [object = UNKNOWN, name = UNKNOWN] }) =>
  verdict(
    forAll(object, (one) =>
      forAll(name, (option) => {
        const key = textOf(option);
        return key === null ? null : probe(vm, one, key).isThere;
      }),
    ),
  );

/** What an attribute whose name is not known may be. */
function anyAttribute(object: Value, name: Value): Value {
  if (object.kind !== "class") return derivedFrom([object]);
  const candidates = object.mro.flatMap(({ members, facts }) =>
    facts ? [] : [...members].filter(([key]) => mayBeNamed(name, key)),
  );
  return derivedFrom(candidates.map(([, { value }]) => value));
}

const getAttribute: Native = (vm, { positional: [object = UNKNOWN, name = UNKNOWN, fallback] }) => {
  const read = (one: Value, option: Value): Value[] => {
    const key = textOf(option);
    if (key === null) {
      vm.state.risks++;
      return [derivedFrom([anyAttribute(one, option), fallback ?? UNKNOWN])];
    }
    if (!fallback) {
      const value = vm.attribute(one, key);
      const isMissing = value.kind === "unknown" && value.error?.type === "AttributeError";
      if (isMissing && one === object && option === name && vm.state.tryDepth > 0)
        raiseBuiltin(vm, "AttributeError");
      return [value];
    }
    const { value, isThere } = probe(vm, one, key);
    if (!value) return [fallback];
    if (isThere) return [value];
    return value.kind === "unknown" && !value.name
      ? [derivedFrom([value, fallback])]
      : [value, fallback];
  };
  return eitherOf(
    optionsOf(object).flatMap((one) => optionsOf(name).flatMap((option) => read(one, option))),
  );
};

const setAttribute: Native = (vm, { positional: [target, name = UNKNOWN, value], call }) => {
  if (!target) return undefined;
  storeNamed(vm, target, name, value, call);
  return NONE;
};

const setOnClass: Native = (vm, args) => {
  const [target] = args.positional;
  if (target?.kind !== "class") return setAttribute(vm, args);
  pastMetaclass(target, () => setAttribute(vm, args));
  return NONE;
};

const setPlainly: Native = (vm, args) => {
  const [[target, name, value], key] = [args.positional, textOf(args.positional[1])];
  if (target?.kind !== "instance" || !name || key === null) return setAttribute(vm, args);
  storePlainly(vm, target, key, value && { value });
  return NONE;
};

function wrap(type: Wrapper["type"]): Native {
  return (_, args) => {
    const made: Wrapper = { kind: "wrapper", type, callee: argument(args, 0, "fget") ?? NONE };
    const [setter, deleter] = [argument(args, 1, "fset"), argument(args, 2, "fdel")];
    if (setter && setter.kind !== "literal") made.setter = setter;
    if (deleter && deleter.kind !== "literal") made.deleter = deleter;
    return made;
  };
}

function accessor(part: "callee" | "setter" | "deleter"): Native {
  return (_, { positional: [self, callee = UNKNOWN] }) =>
    self?.kind === "wrapper" ? { ...self, [part]: callee } : undefined;
}

const locals: Native = (vm, { call }) => call && localsOf(vm, call.scope);

export const REFLECTION: Natives = {
  "builtins.hasattr": hasAttribute,
  "builtins.getattr": getAttribute,
  "builtins.setattr": setAttribute,
  "builtins.delattr": setAttribute,
  "builtins.type.__setattr__": setOnClass,
  "builtins.type.__delattr__": setOnClass,
  "builtins.object.__setattr__": setPlainly,
  "builtins.object.__delattr__": setPlainly,
  "builtins.object.__new__": (vm, { positional: [cls] }) =>
    cls?.kind === "class" ? followedInstance(vm, cls) : undefined,
  "builtins.vars": (vm, args) => {
    const [object] = args.positional;
    return object ? vm.attribute(object, "__dict__") : locals(vm, args);
  },
  "builtins.globals": (vm, { call }) => call && globalsOf(vm, call.scope),
  "builtins.locals": locals,
  "builtins.super": (_, { positional: given, call }) => {
    const [after = call?.scope.owner?.cls, self = call?.scope.firstArgument] = given;
    return after?.kind === "class" && self
      ? { kind: "super", after, self }
      : derivedFrom(self ? [self] : []);
  },
  "builtins.type.mro": (vm, { positional: [cls] }) =>
    cls?.kind === "class" && metaclassOf(vm, cls).facts ? vm.attribute(cls, "__mro__") : undefined,
  "builtins.classmethod": wrap("classmethod"),
  "builtins.staticmethod": wrap("staticmethod"),
  "builtins.property": wrap("property"),
  "builtins.property.getter": accessor("callee"),
  "builtins.property.setter": accessor("setter"),
  "builtins.property.deleter": accessor("deleter"),
  "builtins.print": (vm, { positional, spread = [] }) => {
    for (const value of [...positional, ...spread]) show(vm, value, "str");
    return NONE;
  },
  "builtins.id": () => UNKNOWN,
  "builtins.method": (_, { positional: [callee, self] }) =>
    callee && self && { kind: "bound", callee, self },
  "builtins.function.__get__": (_, { positional: [callee, self] }) =>
    callee && self && (self.kind === "literal" ? callee : { kind: "bound", callee, self }),
  "builtins.__import__": importStatement,
};
