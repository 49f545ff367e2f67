import { argument, type Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { literal, tuple, UNKNOWN, type PyClass } from "../../evaluator/heap/values";
import { makeClass } from "../shared/factories";
import { generate, method } from "../shared/generated";
import { CONTAINERS } from "./containers";

/** Gives a tuple's subclass what `collections.namedtuple` would. */
export function addTupleMembers(cls: PyClass, by: string, fields: readonly string[]): void {
  cls.members.set("__slots__", { value: tuple([]), generated: { by } });
  for (const name of fields) {
    const written = cls.members.get(name)?.site ?? cls.annotations.get(name)?.site;
    const generated = { by, kind: "field", isDataDescriptor: true } as const;
    cls.members.set(name, { value: UNKNOWN, generated, ...(written && { site: written }) });
  }
  cls.members.set("_fields", {
    value: tuple(fields.map(literal)),
    generated: { by, kind: "variable" },
  });
  generate(cls, by, {
    __new__: { kind: "staticmethod", signature: `(${["cls", ...fields].join(", ")})` },
    _make: { kind: "classmethod", signature: "(cls, iterable)" },
    _replace: method("(self, /, **changes)"),
    __replace__: method("(self, /, **changes)"),
    _asdict: method("(self)"),
    __repr__: method("(self)"),
    __getnewargs__: method("(self)"),
    _field_defaults: {},
    __match_args__: {},
  });
}

export const namedTuple: Native = (vm, args) =>
  makeClass(vm, args, {
    by: "namedtuple()",
    name: argument(args, 0, "typename"),
    // It may rename the fields whose names are not valid.
    names: args.keywords.has("rename") ? UNKNOWN : argument(args, 1, "field_names"),
    bases: [vm.classes.recorded("builtins:tuple")],
    fill: (cls, names) => addTupleMembers(cls, "namedtuple()", names),
  });

export const COLLECTIONS_PLUGIN: Plugin = {
  functions: { ...CONTAINERS, "collections.namedtuple": namedTuple },
};
