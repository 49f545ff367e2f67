import type { Native } from "../../evaluator/builtins/native";
import type { Truth } from "../../evaluator/evaluate/truth";
import { itemsOf } from "../../evaluator/heap/containers";
import { findMember, metaclassOf, removeMember } from "../../evaluator/heap/hierarchy";
import { optionsOf, valueOf } from "../../evaluator/heap/paths";
import {
  textOf,
  UNKNOWN,
  type Binding,
  type LibraryField,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

// What a class body wrote, as the metaclasses of Django and REST framework read it.

const LIBRARY_MODULE = /^(django|rest_framework)\./;
const MAY_BE_ANYTHING = /^(call|name|attribute|subscript|conditional|boolean)$/;

export function isLibraryClass({ module }: PyClass): boolean {
  return LIBRARY_MODULE.test(module);
}

/** By its dotted name, so that it holds for a recorded class and for one that is read from source. */
export function ancestorNamed({ mro }: PyClass, dotted: string): PyClass | undefined {
  return mro.find(({ module, qualname }) => dotted === `${module}.${qualname}`);
}

function isInstance(value: Value, dotted: string): Truth {
  if (value.kind === "unknown")
    return value.isInert || value.text || value.affixes || value.realType ? false : null;
  if (value.kind !== "instance") return false;
  if (ancestorNamed(value.cls, dotted)) return true;
  return value.cls.doubts.length > 0 ? null : false;
}

/** Whether a member is an instance of the class, on the paths on which it exists. */
export function holdsInstance(binding: Binding, dotted: string): Truth {
  const { site, generated } = binding;
  const isDefinition = site?.statement?.kind === "def" || site?.statement?.kind === "class";
  if (isDefinition || generated?.kind) return false;
  const verdicts = new Set(optionsOf(valueOf(binding)).map((one) => isInstance(one, dotted)));
  if (!verdicts.has(true) && site?.value && !MAY_BE_ANYTHING.test(site.value.kind)) return false;
  return verdicts.size > 1 ? null : ([...verdicts][0] ?? null);
}

export function fieldOf(owner: PyClass, name: string, value: Value): LibraryField {
  return { name, owner, ...(value.kind === "instance" && { type: value.cls.name }) };
}

export function takeAway(cls: PyClass, name: string, by: string, isSure: boolean): void {
  const binding = cls.members.get(name);
  if (isSure) removeMember(cls, name, by);
  else if (binding) cls.members.set(name, { ...binding, maybe: true });
}

/** Takes the fields out of a class body. It is partial if other members may have been fields too. */
export function popFields(
  cls: PyClass,
  fieldClass: string,
  by: string,
): { own: LibraryField[]; isPartial: boolean } {
  const own: LibraryField[] = [];
  let isPartial = cls.alterations !== undefined;
  for (const [name, binding] of new Map(cls.members)) {
    const isField = /^_?(declared_fields|_\w+__)$/.test(name)
      ? false
      : holdsInstance(binding, fieldClass);
    if (isField === false) continue;
    takeAway(cls, name, by, isField === true);
    if (isField && !binding.maybe) own.push(fieldOf(cls, name, valueOf(binding)));
    else isPartial = true;
  }
  return { own, isPartial };
}

/** A metaclass of the project's, or of another library, may gather further fields. */
export function hasOtherMetaclass(vm: Machine, cls: PyClass): boolean {
  return metaclassOf(vm, cls).mro.some(
    (one) =>
      !isLibraryClass(one) &&
      !["builtins", "abc"].includes(one.module) &&
      (one.facts !== undefined || one.members.has("__new__") || one.members.has("__init__")),
  );
}

/** An option of the `Meta` that the class has or inherits. Undefined if there is none. */
export function metaOption(vm: Machine, cls: PyClass, name: string): Value | undefined {
  const found = findMember(cls.mro, "Meta");
  if (!found) return undefined;
  const meta = valueOf(found.binding);
  if (meta.kind !== "class") return UNKNOWN;
  if (findMember(meta.mro, name)) return vm.attribute(meta, name);
  return meta.doubts.length > 0 ? UNKNOWN : undefined;
}

/** The fields that `Meta.fields` asks a model for, if it is a list of known names. */
export function fieldsInMeta(vm: Machine, cls: PyClass): LibraryField[] | null {
  const listed = metaOption(vm, cls, "fields");
  const owner = findMember(cls.mro, "Meta")?.owner;
  const names = listed?.kind === "sequence" ? itemsOf(listed)?.map(textOf) : undefined;
  if (!owner || !names?.every((name) => name !== null) || metaOption(vm, cls, "exclude"))
    return null;
  return names.map((name) => ({ name, owner, isImplicit: true }));
}

/** Stands for the `__new__` of a metaclass whose work a hook does. `stored` is a name that it adds first. */
export function passOn(metaclass: string, stored?: string): Record<string, Native> {
  const callNext: Native = (vm, args) => {
    const [self, , , body] = args.positional;
    const after = self?.kind === "class" && ancestorNamed(self, metaclass);
    if (!after) return undefined;
    if (stored && body?.kind === "dict") vm.paths.write(body.entries, stored, { value: UNKNOWN });
    return vm.call(vm.attribute({ kind: "super", after, self }, "__new__"), args);
  };
  return { [`${metaclass}.__new__`]: callNext };
}
