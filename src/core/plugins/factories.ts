import { argument, type Native, type Natives } from "../evaluator/builtins/native";
import { BaseResolver } from "../evaluator/classes/bases";
import { construct, winningMetaclass } from "../evaluator/classes/construct";
import { classFromCall } from "../evaluator/classes/metaclasses";
import { aliasOf } from "../evaluator/evaluate/subscripts";
import { dict, itemsOf } from "../evaluator/heap/containers";
import { blankClass, markAltered } from "../evaluator/heap/hierarchy";
import {
  literal,
  positional,
  textOf,
  tuple,
  UNKNOWN,
  type Arguments,
  type PyClass,
  type Value,
} from "../evaluator/heap/values";
import type { Machine } from "../evaluator/machine";
import { generate } from "./generated";
import { addTupleMembers } from "./records";

/** The names in `"x y"`, `["x", "y"]`, `[("x", int)]` or `{"x": int}`. */
function namesIn(value: Value | undefined): string[] | null {
  const text = textOf(value);
  if (text !== null) return text.split(/[\s,]+/).filter(Boolean);
  const names = itemsOf(value)?.map((item) => textOf(item) ?? textOf(itemsOf(item)?.[0]));
  return names?.every((name) => name !== null) ? names : null;
}

interface Recipe {
  by: string;
  name: Value | undefined;
  names: Value | undefined;
  bases: PyClass[];
  fill: (cls: PyClass, names: string[]) => void;
}

function make(vm: Machine, args: Arguments, { by, name, names, bases, fill }: Recipe): Value {
  const text = textOf(name);
  const metaclass = winningMetaclass(vm, null, bases);
  if (text === null || metaclass.kind !== "class") return UNKNOWN;
  const cls = classFromCall(vm, text, args);
  const known = namesIn(names);
  if (!known) markAltered(cls, by, "data");
  fill(cls, known ?? []);
  cls.failure = construct(vm, cls, metaclass, bases, positional());
  return cls.failure ? { kind: "failed", cls } : cls;
}

const namedTuple: Native = (vm, args) =>
  make(vm, args, {
    by: "namedtuple()",
    name: argument(args, 0, "typename"),
    names: argument(args, 1, "field_names"),
    bases: [vm.classes.recorded("builtins:tuple")],
    fill: (cls, names) => addTupleMembers(cls, "namedtuple()", names),
  });

function withFields(by: string, basesOf: (vm: Machine, args: Arguments) => Value[] | null): Native {
  return (vm, args) => {
    const bases = basesOf(vm, args);
    if (!bases?.every((base) => base.kind === "class")) return UNKNOWN;
    const fill = (cls: PyClass, names: string[]): void => {
      markAltered(cls, by, "data");
      for (const name of names) generate(cls, by, { [name]: { kind: "field" } });
    };
    const [name, names] = [argument(args, 0, "cls_name"), argument(args, 1, "fields")];
    return make(vm, args, { by, name, names, bases, fill });
  };
}

/** `Enum("Name", "A B")`. With one argument, the call only looks up a member. */
const callEnum: Native = (vm, args) => {
  const [base, name, names = args.keywords.get("names")] = args.positional;
  const mixin = args.keywords.get("type");
  if (base?.kind !== "class" || !names || (mixin && mixin.kind !== "class")) return UNKNOWN;
  const fill = (cls: PyClass, members: string[]): void => {
    for (const member of members) cls.members.set(member, { value: tuple(null) });
  };
  return make(vm, args, {
    by: "the enum",
    name,
    names,
    bases: mixin ? [mixin, base] : [base],
    fill,
  });
};

function resolveBases(vm: Machine, args: Arguments, written: Value | undefined): PyClass[] | null {
  const values = written ? itemsOf(written) : [];
  if (!values || !args.call) return null;
  const scratch = blankClass("", "", "source");
  const resolver = new BaseResolver(vm, scratch, args.call.scope);
  resolver.resolve([], values);
  return resolver.failure || resolver.isGuess ? null : resolver.bases;
}

const newClass: Native = (vm, args) => {
  const bases = resolveBases(vm, args, argument(args, 1, "bases"));
  const options = argument(args, 2, "kwds");
  if (!bases || (options && options.kind !== "literal" && options.kind !== "dict")) return UNKNOWN;
  const given = options?.kind === "dict" ? [...options.entries] : [];
  const keywords = new Map(given.map(([key, { value }]) => [key, value]));
  const metaclass = keywords.get("metaclass") ?? vm.classes.type;
  keywords.delete("metaclass");
  const [namespace, body] = [dict(vm), argument(args, 3, "exec_body")];
  if (body && body.kind !== "literal") vm.call(body, positional(namespace));
  const name = argument(args, 0, "name") ?? UNKNOWN;
  return vm.call(metaclass, { ...args, positional: [name, tuple(bases), namespace], keywords });
};

/** `@add_metaclass(M)` builds the class again. */
const addMetaclass: Native = (vm, args, options) => {
  if (!options) return { kind: "native", name: "six.add_metaclass", options: args };
  const [[cls], [metaclass = UNKNOWN]] = [args.positional, options.positional];
  if (cls?.kind !== "class") return UNKNOWN;
  const members = [...cls.members].filter(([, { generated }]) => generated?.kind !== "slot");
  const given = [literal(cls.name), tuple(cls.bases), dict(vm, new Map(members))];
  return vm.call(metaclass, { ...args, positional: given });
};

export const FACTORIES: Natives = {
  "collections.namedtuple": namedTuple,
  "typing.NamedTuple": namedTuple,
  "typing.TypedDict": withFields("TypedDict()", (vm) => [vm.classes.recorded("typing:TypedDict")]),
  "dataclasses.make_dataclass": withFields("make_dataclass()", (vm, args) =>
    resolveBases(vm, args, args.keywords.get("bases")),
  ),
  "enum.EnumType.__call__": callEnum,
  "types.new_class": newClass,
  "types.resolve_bases": (vm, args) => tuple(resolveBases(vm, args, args.positional[0])),
  "types.GenericAlias": (_, { positional: [origin, index = UNKNOWN] }) =>
    origin?.kind === "class" ? aliasOf({ origin, maker: "types" }, index) : UNKNOWN,
  "six.with_metaclass": (_, args) => ({
    kind: "native",
    name: "six.with_metaclass",
    options: args,
  }),
  "six.add_metaclass": addMetaclass,
};
