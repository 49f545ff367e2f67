import { definitionDocstring } from "../../syntax/sourceText";
import type { ClassStatement, FunctionNode } from "../../syntax/tree";
import { dict, namesAsDict } from "../heap/containers";
import { findMember, isAbstract, typeOf } from "../heap/hierarchy";
import { setField } from "../heap/journal";
import { eitherOf, valueOf } from "../heap/paths";
import { classesBehind } from "../heap/provenance";
import {
  INERT_TEXT,
  literal,
  NONE,
  positional,
  tuple,
  UNKNOWN,
  type Binding,
  type Dict,
  type Namespace,
  type PyClass,
  type PyFunction,
  type Value,
  type Wrapper,
} from "../heap/values";
import type { Machine } from "../machine";
import { annotationsOf, keptAnnotations, postponesAnnotations } from "./annotations";

// The attributes that the interpreter itself gives to classes, functions and their wrappers.

function docOf(node: ClassStatement | FunctionNode): Value {
  return definitionDocstring(node) === undefined ? NONE : INERT_TEXT;
}

function classDoc({ members, creation }: PyClass): Value {
  const own = members.get("__doc__");
  if (own) return valueOf(own);
  // A library that adds members, as for a dataclass, may write a docstring too.
  const isTouched = [...members.values()].some(({ generated }) => generated);
  const doc = creation?.statement ? docOf(creation.statement) : UNKNOWN;
  return doc === NONE && isTouched ? UNKNOWN : doc;
}

/** The bases as they were written, which a class keeps only if `__mro_entries__` changed them. */
export function writtenBases({ originalBases }: PyClass): Value | undefined {
  return originalBases?.some(({ kind }) => kind !== "class") ? tuple(originalBases) : undefined;
}

/** A text for each kind of name that code which was not followed may have given the class. */
export function unlistedNames({ alterations = [], doubts }: PyClass): Value[] {
  if (doubts.length > 0) return [INERT_TEXT];
  return alterations.map(({ prefix = "", suffix = "" }) => ({
    kind: "unknown",
    affixes: { prefix, suffix },
  }));
}

function classDict(vm: Machine, cls: PyClass): Dict {
  const entries = new Map<string, Binding>([
    ["__module__", { value: literal(cls.module) }],
    ["__doc__", { value: classDoc(cls) }],
  ]);
  const bases = writtenBases(cls);
  if (bases) entries.set("__orig_bases__", { value: bases });
  if (cls.annotations.size > 0 && cls.creation && postponesAnnotations(cls.creation.scope))
    entries.set("__annotations__", { value: keptAnnotations(vm, cls) });
  const made = dict(vm, [
    ...entries,
    ...cls.members,
    ...layoutDescriptors(vm, cls).filter(([name]) => !cls.members.has(name)),
  ]);
  made.realType = "builtins:mappingproxy";
  const others = unlistedNames(cls).map((name) => [name, UNKNOWN] as const);
  if (others.length === 0) return made;
  const mayHaveShrunk = cls.alterations?.some(({ reach }) => reach === "anything");
  return { ...made, complete: false, others, mayHaveShrunk };
}

/** A metaclass that writes the order may put any class of its module there. */
function addedToOrder({ metaclass, mro, doubts }: PyClass): PyClass[] {
  const home = metaclass && findMember(metaclass.mro, "mro")?.owner.creation?.scope.module;
  if (!home || doubts.length === 0) return [];
  return classesBehind([home], true).filter((one) => !mro.includes(one));
}

/** The other classes that a conditional base may be. */
function passedOver({ originalBases = [], bases }: PyClass): PyClass[] {
  const choices = originalBases.filter(({ kind }) => kind === "either");
  return classesBehind(choices).filter((one) => !bases.includes(one));
}

function classList(classes: PyClass[], isSure: boolean): Value {
  if (isSure) return tuple(classes);
  return {
    ...tuple(null),
    partial: [...classes, UNKNOWN].map((value) => ({ value, maybe: true })),
  };
}

function nameOf({ renames }: PyClass, attribute: string, written: string): Value {
  const later = renames?.get(attribute);
  if (!later) return literal(written);
  return later.maybe ? eitherOf([literal(written), later.value]) : later.value;
}

/** The descriptors that the first class with room for a dict, or for weak references, is given. */
function layoutDescriptors(vm: Machine, cls: PyClass): [string, Binding][] {
  const type = vm.classes.recorded("builtins:getset_descriptor");
  const value: Value = { kind: "instance", cls: type, state: null, args: positional() };
  const parts = [
    ["__dict__", "hasDict"],
    ["__weakref__", "hasWeakref"],
  ] as const;
  return parts
    .filter(([, has]) => cls[has] && !cls.bases.some((base) => base[has]))
    .map(([name]) => [name, { value }]);
}

export function classIntrinsic(vm: Machine, cls: PyClass, name: string): Value | undefined {
  const isSure = cls.doubts.length === 0;
  const own = (): Value | undefined => cls.members.get(name)?.value;
  switch (name) {
    case "__name__":
      return cls.origin === "unknown" ? UNKNOWN : nameOf(cls, name, cls.name);
    case "__qualname__":
      return nameOf(cls, name, cls.qualname);
    case "__module__":
      return own() ?? literal(cls.module);
    case "__bases__":
      return classList([...cls.bases, ...passedOver(cls)], isSure);
    case "__mro__":
      return classList(
        [...cls.mro, ...addedToOrder(cls), ...passedOver(cls).flatMap(({ mro }) => mro)],
        isSure,
      );
    case "__base__":
      return (isSure && cls.bases.length === 1 && cls.bases[0]) || classBase(cls);
    case "__class__":
      return typeOf(vm, cls) ?? UNKNOWN;
    case "__dict__":
      return classDict(vm, cls);
    case "__doc__":
      return classDoc(cls);
    case "__weakref__":
      return cls.mro.flatMap((one) => layoutDescriptors(vm, one)).find(([key]) => key === name)?.[1]
        .value;
    case "__annotations__":
      return own() ?? keptAnnotations(vm, cls);
    default:
      return undefined;
  }
}

function classBase({ bases }: PyClass): Value {
  return bases.length === 0 ? NONE : { kind: "unknown", from: bases };
}

export function attributesOf(target: PyFunction): Namespace {
  return (target.attributes ??= Object.assign(new Map(), { owner: target.scope.names.owner }));
}

/** Notes that a function may have been given attributes that are not known. */
export function openFunction(target: PyFunction): void {
  setField(target.scope.names.owner, target, "isOpen", true);
}

export function functionIntrinsic(vm: Machine, value: PyFunction, name: string): Value | undefined {
  const { node, scope } = value;
  const ownName = node.kind === "def" ? node.name : "<lambda>";
  switch (name) {
    case "__name__":
      return literal(ownName);
    case "__qualname__":
      return literal(scope.prefix + ownName);
    case "__module__":
      return literal(scope.module.name);
    case "__doc__":
      return docOf(node);
    case "__globals__":
      return namesAsDict(vm, scope.module, scope.module);
    case "__annotations__":
      return annotationsOf(vm, value);
    case "__dict__":
      return { ...dict(vm, [], !value.isOpen), entries: attributesOf(value), function: value };
    case "__isabstractmethod__":
      return value.abstract ? literal(true) : undefined;
    default:
      return undefined;
  }
}

export function wrapperIntrinsic(wrapper: Wrapper, name: string): Value | undefined {
  const { type, callee, setter = NONE, deleter = NONE } = wrapper;
  if (name === "__isabstractmethod__")
    return callee.kind === "function" ? literal(isAbstract(wrapper)) : UNKNOWN;
  if (type !== "property")
    return name === "__func__" || name === "__wrapped__" ? callee : undefined;
  if (name === "fget") return callee;
  if (name === "fset") return setter;
  return name === "fdel" ? deleter : undefined;
}
