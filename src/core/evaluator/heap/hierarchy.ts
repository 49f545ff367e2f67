import { fits, type Alteration } from "../../model/classes";
import { LITERAL_TYPES } from "../../syntax/tree";
import type { Machine } from "../machine";
import { isFinished, setEntry, setField } from "./journal";
import type { Binding, PyClass, Value } from "./values";

export function blankClass(name: string, module: string, origin: PyClass["origin"]): PyClass {
  const cls: PyClass = {
    kind: "class",
    name,
    qualname: name,
    module,
    origin,
    bases: [],
    mro: [],
    metaclass: null,
    members: new Map(),
    annotations: new Map(),
    layout: null,
    variableSize: false,
    hasDict: false,
    hasWeakref: false,
    classic: false,
    doubts: [],
    failure: null,
  };
  cls.mro.push(cls);
  return cls;
}

export function metaclassOf(vm: Machine, cls: PyClass): PyClass {
  return cls.metaclass ?? vm.classes.type;
}

/** Whether the recorded class `ref` is among its ancestors. */
export function descendsFrom(cls: PyClass, ref: string): boolean {
  return cls.mro.some((ancestor) => ancestor.ref === ref);
}

/** The name in CPython's error messages. */
export function typeName(cls: PyClass): string {
  return cls.facts?.typeName ?? cls.name;
}

export interface Found {
  owner: PyClass;
  binding: Binding;
}

export function findMember(order: readonly PyClass[], name: string): Found | undefined {
  for (const owner of order) {
    const binding = owner.members.get(name);
    if (binding) return { owner, binding };
  }
  return undefined;
}

/** Whether the classes hold no names but those that are known. */
export function isFullyKnown(order: readonly PyClass[]): boolean {
  return order.every((cls) => cls.doubts.length === 0 && !cls.alterations);
}

/** Whether code that was not followed may have written to a name of the class. */
export function mayBeAltered({ alterations }: PyClass, name: string): boolean {
  return alterations?.some((one) => fits(name, one)) ?? false;
}

function covers(a: Alteration, b: Alteration): boolean {
  if (a.isOption && !b.isOption) return false;
  const isAsStrong = a.reach === "anything" || a.reach === b.reach;
  return (
    isAsStrong &&
    (b.prefix ?? "").startsWith(a.prefix ?? "") &&
    (b.suffix ?? "").endsWith(a.suffix ?? "")
  );
}

/** Leaves out each that an earlier one already allows for. */
export function distinctAlterations(alterations: readonly Alteration[]): Alteration[] {
  const kept: Alteration[] = [];
  for (const one of alterations) if (!kept.some((other) => covers(other, one))) kept.push(one);
  return kept;
}

export function markAltered(cls: PyClass, alteration: Alteration): void {
  const { alterations = [] } = cls;
  if (alterations.some((other) => covers(other, alteration))) return;
  setField(cls.members.owner, cls, "alterations", [...alterations, alteration]);
}

/** For an alteration of one name that is known. */
export function markNameAltered(cls: PyClass, name: string, alteration: Alteration): void {
  markAltered(cls, { ...alteration, prefix: name, suffix: name });
}

/** Takes a member out of a class that is being made, and remembers what did so. */
export function removeMember(cls: PyClass, name: string, by: string): void {
  const binding = cls.members.get(name);
  if (!binding) return;
  cls.members.delete(name);
  (cls.removed ??= new Map()).set(name, { binding, by });
}

/** Lets `work` change a class in place, even one that another module made. */
export function reshape<Result>(cls: PyClass, work: () => Result): Result {
  const { members } = cls;
  const { owner } = members;
  if (!isFinished(owner)) return work();
  const before = { ...cls };
  cls.members = new Map(members);
  const result = work();
  const after = { ...cls };
  for (const key of Object.keys(after)) Reflect.set(cls, key, Reflect.get(before, key));
  for (const [key, value] of Object.entries(after)) {
    if (key !== "members") owner.journal.record(cls, key, value);
  }
  for (const name of new Set([...members.keys(), ...after.members.keys()])) {
    setEntry(members, name, after.members.get(name));
  }
  return result;
}

/** `type(value)`, where it is known. */
export function typeOf(vm: Machine, value: Value): PyClass | null {
  const builtin = (name: string): PyClass => vm.classes.recorded(`builtins:${name}`);
  if ("realType" in value && value.realType) return vm.classes.recorded(value.realType);
  switch (value.kind) {
    case "class":
      return value.doubts.length > 0 ? null : metaclassOf(vm, value);
    case "instance":
      return value.cls;
    case "literal":
      return builtin(LITERAL_TYPES[typeof value.value] ?? "NoneType");
    case "sequence":
      return builtin(value.type);
    case "dict":
    case "module":
    case "function":
      return builtin(value.kind);
    case "wrapper":
      return builtin(value.type);
    case "unknown":
      return value.affixes ? builtin("str") : null;
    default:
      return null;
  }
}

export function isSubclass(vm: Machine, cls: PyClass, parent: PyClass): boolean | null {
  if (cls.mro.includes(parent)) return true;
  if (cls.doubts.length > 0 || parent.origin === "unknown") return null;
  // Registration and subclass hooks can make a subclass of anything.
  const checker = findMember(metaclassOf(vm, parent).mro, "__subclasscheck__");
  return checker?.owner === vm.classes.type ? false : null;
}

export function isAbstract(value: Value): boolean {
  if (value.kind === "function") return value.abstract ?? false;
  if (value.kind !== "wrapper") return false;
  return (
    value.abstract ??
    [value.callee, value.setter, value.deleter].some((part) => part && isAbstract(part))
  );
}

export function isInProject(cls: PyClass): boolean {
  return cls.creation?.scope.source.inProject ?? false;
}
