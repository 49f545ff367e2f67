import { creationFails, typeError } from "../../evaluator/classes/failures";
import { truthOf, type Truth } from "../../evaluator/evaluate/truth";
import { findMember, markAltered, markNameAltered } from "../../evaluator/heap/hierarchy";
import {
  NONE,
  tuple,
  UNKNOWN,
  type Arguments,
  type Failure,
  type PyClass,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { writtenMethod } from "../../evaluator/objects/instances";
import { renewAbstracts } from "../abc/abstracts";
import { generate, method, ORDER_METHODS, type Member } from "../shared/generated";
import { annotationTexts } from "./annotations";
import { declaredFields, replaceFieldCalls } from "./fields";
import { dataclassOf, inheritedFields, type Field } from "./inheritance";
import { FROZEN_DELATTR, FROZEN_SETATTR, INIT } from "./methods";

const BY = "@dataclass";
const DEFAULT_OPTIONS = new Set(["init", "repr", "eq", "match_args"]);

/** The members that an option whose value is not known may bring. */
const SET_BY_OPTION: Record<string, readonly string[]> = {
  init: ["__init__"],
  repr: ["__repr__"],
  eq: ["__eq__", "__hash__"],
  order: ORDER_METHODS,
  unsafe_hash: ["__hash__"],
  frozen: ["__setattr__", "__delattr__", "__getstate__", "__setstate__"],
  match_args: ["__match_args__"],
  slots: ["__slots__", "__getstate__", "__setstate__"],
};

type Option = (name: string) => Truth;

function fails(message: string): Failure {
  return creationFails("TypeError", message);
}

function checkFrozen(cls: PyClass, frozen: Truth): Failure | null {
  const inherited = cls.mro
    .slice(1)
    .flatMap((base) => dataclassOf(base) ?? [])
    .map((one) => one.frozen);
  if (frozen === false && inherited.includes(true)) {
    return fails("cannot inherit non-frozen dataclass from a frozen one");
  }
  const isThawed = frozen && inherited.includes(false);
  return isThawed ? fails("cannot inherit frozen dataclass from a non-frozen one") : null;
}

function addInit(cls: PyClass, fields: readonly Field[]): Failure | null {
  const ordered = fields.filter(({ inInit, keywordOnly }) => inInit && !keywordOnly);
  const named = fields.filter(({ inInit, keywordOnly }) => inInit && keywordOnly);
  let lastDefault: Field | undefined;
  for (const field of ordered) {
    if (field.hasDefault) lastDefault = field;
    else if (field.hasDefault === false && lastDefault) {
      const message = `non-default argument '${field.name}' follows default argument '${lastDefault.name}'`;
      return typeError("dataclass-field-order", message);
    }
  }
  const texts = (list: Field[]): string[] => list.map(({ text }) => text);
  const parts = ["self", ...texts(ordered), ...(named.length > 0 ? ["*"] : []), ...texts(named)];
  generate(cls, BY, { __init__: method(`(${parts.join(", ")})`, INIT) });
  return null;
}

/** For methods that the decorator refuses to leave to the class. */
function addExclusive(cls: PyClass, names: string[], member: Member, hint = ""): Failure | null {
  const taken = names.find((name) => cls.members.has(name));
  if (taken) return fails(`Cannot overwrite attribute ${taken} in class ${cls.name}${hint}`);
  for (const name of names) generate(cls, BY, { [name]: member });
  return null;
}

function addHash(cls: PyClass, option: Option): Failure | null {
  const own = cls.members.get("__hash__");
  if (own && !own.generated) {
    return option("unsafe_hash") ? addExclusive(cls, ["__hash__"], method("(self)")) : null;
  }
  if (option("unsafe_hash") || (option("eq") && option("frozen"))) {
    cls.members.delete("__hash__");
    generate(cls, BY, { __hash__: method("(self)") });
  } else if (option("eq")) {
    cls.members.set("__hash__", {
      value: NONE,
      generated: { by: BY },
      maybe: option("frozen") === null,
    });
  }
  return null;
}

function addSlots(cls: PyClass, fields: readonly Field[], option: Option): Failure | null {
  if (cls.members.has("__slots__")) return fails(`${cls.name} already specifies __slots__`);
  // The class is made anew from its first version, so its hooks run again on other input.
  const { metaclass } = cls;
  if (metaclass && ["__new__", "__init__"].some((name) => writtenMethod(metaclass, name)))
    markAltered(cls, { by: `the metaclass ${metaclass.name}`, reach: "sets" });
  const parent = findMember(cls.mro.slice(1), "__init_subclass__")?.owner;
  if (parent?.creation) markAltered(cls, { by: `${parent.name}.__init_subclass__`, reach: "sets" });
  cls.members.set("__slots__", { value: tuple(null), generated: { by: BY } });
  cls.hasDict = cls.bases.some((base) => base.hasDict);
  cls.hasWeakref = option("weakref_slot") === true || cls.bases.some((base) => base.hasWeakref);
  for (const { name } of fields.filter(({ role }) => role === "field")) {
    const site = cls.members.get(name)?.site ?? cls.annotations.get(name)?.site;
    cls.members.delete(name);
    if (findMember(cls.mro, name)?.binding.generated?.kind === "slot") continue;
    cls.members.set(name, {
      value: UNKNOWN,
      generated: { by: BY, kind: "slot" },
      ...(site && { site }),
    });
    cls.layout = cls;
  }
  if (option("frozen"))
    generate(cls, BY, { __getstate__: method("(self)"), __setstate__: method("(self, state)") });
  return null;
}

/** What `@dataclass` does to a class, in CPython's order. */
export function makeDataclass(
  vm: Machine,
  cls: PyClass,
  options: Arguments | undefined,
): Failure | null {
  const option: Option = (name) => {
    const given = options?.keywords.get(name);
    return given ? truthOf(vm, given) : options?.moreKeywords ? null : DEFAULT_OPTIONS.has(name);
  };
  const annotations = annotationTexts(cls);
  if (!annotations) {
    markAltered(cls, { by: BY, reach: "anything" });
    return null;
  }
  const declared = declaredFields(vm, cls, annotations, option("kw_only") !== false);
  if (!Array.isArray(declared)) return declared;
  const collected = inheritedFields(cls);
  for (const field of declared) collected.set(field.name, field);
  const fields = [...collected.values()];
  cls.dataclass = { fields: collected, declared, frozen: option("frozen") };
  cls.fieldNames = new Set(fields.filter(({ role }) => role === "field").map(({ name }) => name));

  cls.unsetFields = fields.flatMap(({ name, inInit, factory }) => (inInit || factory ? [] : name));

  const when = (name: string, step: () => Failure | null): Failure | null =>
    option(name) ? step() : null;
  const isUnordered = option("order") && option("eq") === false;
  const failure =
    replaceFieldCalls(cls, annotations) ??
    checkFrozen(cls, option("frozen")) ??
    (isUnordered ? creationFails("ValueError", "eq must be true if order is true") : null) ??
    when("init", () => addInit(cls, fields)) ??
    when("order", () =>
      addExclusive(
        cls,
        ORDER_METHODS,
        method("(self, other)"),
        " Consider using functools.total_ordering",
      ),
    ) ??
    when("frozen", () =>
      addExclusive(cls, ["__setattr__"], method("(self, name, value)", FROZEN_SETATTR)),
    ) ??
    when("frozen", () =>
      addExclusive(cls, ["__delattr__"], method("(self, name)", FROZEN_DELATTR)),
    ) ??
    addHash(cls, option) ??
    when("slots", () => addSlots(cls, fields, option));
  generate(cls, BY, {
    ...(option("repr") && { __repr__: method("(self)") }),
    ...(option("eq") && { __eq__: method("(self, other)") }),
    ...(option("match_args") && { __match_args__: {} }),
    __replace__: method("(self, /, **changes)"),
    __dataclass_fields__: {},
    __dataclass_params__: {},
  });
  renewAbstracts(vm, cls);
  for (const [name, names] of Object.entries(SET_BY_OPTION)) {
    for (const member of option(name) === null ? names : [])
      markNameAltered(cls, member, { by: BY, reach: "sets" });
  }
  for (const { name } of option("slots") === null ? fields : [])
    markNameAltered(cls, name, { by: BY, reach: "sets" });
  return failure;
}
