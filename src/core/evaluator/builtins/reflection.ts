import { readAttribute } from "../evaluate/attributes";
import { storeNamed } from "../evaluate/stores";
import { anyOf, type Truth } from "../evaluate/truth";
import { addUnlisted, dict, namesAsDict } from "../heap/containers";
import { isSubclass, metaclassOf, typeOf } from "../heap/hierarchy";
import { derivedFrom } from "../heap/provenance";
import {
  literal,
  NONE,
  textOf,
  UNKNOWN,
  verdict,
  type PyClass,
  type Value,
  type Wrapper,
} from "../heap/values";
import type { Machine } from "../machine";
import { callSpecial, followedInstance, storePlainly } from "../objects/instances";
import { argument, type Native, type Natives } from "./native";

function matches(vm: Machine, cls: PyClass | null, wanted: Value | undefined): Truth {
  if (!cls || !wanted) return null;
  const options = wanted.kind === "sequence" ? wanted.items : [wanted];
  const test = (option: Value): Truth =>
    option.kind === "class" ? isSubclass(vm, cls, option) : null;
  return options && anyOf(options.map(test));
}

/** Whether calling the class can give an object that is, or claims to be, of another class. */
function mayPose({ mro }: PyClass): boolean {
  const disguises = ["__class__", "__new__", "__getattribute__"];
  return mro.some(
    ({ module, members }) => module !== "builtins" && disguises.some((name) => members.has(name)),
  );
}

const setAttribute: Native = (vm, { positional: [target, name = UNKNOWN, value], call }) => {
  if (!target) return undefined;
  storeNamed(vm, target, name, value, call);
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

/** The names of the scope that calls it. A function's are only a copy. */
const locals: Native = (vm, { call }) => {
  if (!call) return UNKNOWN;
  const { scope } = call;
  if (scope.kind === "function") return dict(vm, scope.names);
  if (scope.kind === "module") return namesAsDict(vm, scope, scope.module);
  return (scope.asDict ??= namesAsDict(vm, scope));
};

const globals: Native = (vm, { call }) =>
  call ? namesAsDict(vm, call.scope.module, call.scope.module) : UNKNOWN;

const exec: Native = (vm, args) => {
  const [, ...given] = args.positional;
  const spaces = given.length > 0 ? given : [locals(vm, args) ?? UNKNOWN];
  for (const space of spaces.slice(-1))
    if (space.kind === "dict") addUnlisted(space, UNKNOWN, UNKNOWN);
  return NONE;
};

export const REFLECTION: Natives = {
  "builtins.isinstance": (vm, { positional: [value = UNKNOWN, wanted] }) => {
    const isKnownClass = value.kind === "class" && value.origin !== "unknown";
    if (isKnownClass && wanted === vm.classes.type && !value.classic) return literal(true);
    const truth = matches(vm, typeOf(vm, value), wanted);
    return verdict(value.kind === "instance" && mayPose(value.cls) ? truth || null : truth);
  },
  "builtins.issubclass": (vm, { positional: [cls, wanted] }) =>
    verdict(matches(vm, cls?.kind === "class" ? cls : null, wanted)),
  "builtins.callable": (_, { positional: [value = UNKNOWN] }) => {
    if (["function", "class", "bound", "native"].includes(value.kind)) return literal(true);
    return ["literal", "sequence", "dict"].includes(value.kind) ? literal(false) : UNKNOWN;
  },
  "builtins.hasattr": (vm, { positional: [object = UNKNOWN, name] }) => {
    const key = textOf(name);
    if (object.kind === "module") vm.modules.noteProbe(object);
    const value = key === null ? UNKNOWN : readAttribute(vm, object, key);
    if (!value) return literal(false);
    const isListed = object.kind === "module" && object.names.get(key ?? "");
    if (isListed) return isListed.maybe ? UNKNOWN : literal(true);
    return value.kind === "unknown" || value.kind === "either" ? UNKNOWN : literal(true);
  },
  "builtins.getattr": (vm, { positional: [object = UNKNOWN, name, fallback] }) => {
    const key = textOf(name);
    if (key === null)
      return derivedFrom([object.kind === "class" ? UNKNOWN : object, fallback ?? UNKNOWN]);
    return fallback ? (readAttribute(vm, object, key) ?? fallback) : vm.attribute(object, key);
  },
  "builtins.setattr": setAttribute,
  "builtins.delattr": setAttribute,
  "builtins.type.__setattr__": setAttribute,
  "builtins.object.__setattr__": setPlainly,
  "builtins.object.__delattr__": setPlainly,
  "builtins.object.__new__": (vm, { positional: [cls] }) =>
    cls?.kind === "class" ? followedInstance(vm, cls) : UNKNOWN,
  "builtins.next": (vm, { positional: [iterator = UNKNOWN] }) =>
    callSpecial(vm, iterator, "__next__"),
  "builtins.vars": (vm, args) => {
    const [object] = args.positional;
    return object ? vm.attribute(object, "__dict__") : locals(vm, args);
  },
  "builtins.globals": globals,
  "builtins.exec": exec,
  "builtins.locals": locals,
  "builtins.super": (_, { positional: given, call }) => {
    const [after = call?.scope.owner?.cls, self = call?.scope.firstArgument] = given;
    return after?.kind === "class" && self ? { kind: "super", after, self } : UNKNOWN;
  },
  "builtins.type.mro": (vm, { positional: [cls] }) =>
    cls?.kind === "class" && metaclassOf(vm, cls).facts ? vm.attribute(cls, "__mro__") : UNKNOWN,
  "builtins.classmethod": wrap("classmethod"),
  "builtins.staticmethod": wrap("staticmethod"),
  "builtins.property": wrap("property"),
  "builtins.property.getter": accessor("callee"),
  "builtins.property.setter": accessor("setter"),
  "builtins.property.deleter": accessor("deleter"),
  "builtins.print": () => NONE,
  "builtins.repr": () => UNKNOWN,
  "builtins.id": () => UNKNOWN,
  "builtins.dir": () => UNKNOWN,
};
