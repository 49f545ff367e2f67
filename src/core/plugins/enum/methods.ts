import { descendsFrom, findMember } from "../../evaluator/heap/hierarchy";
import { sameValue, valueOf } from "../../evaluator/heap/paths";
import { UNKNOWN, type PyClass, type Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { dataclassOf } from "../dataclasses/inheritance";
import { generate, method } from "../shared/generated";

export const BY = "the enum";

const FLAG_OPERATORS = ["or", "and", "xor", "ror", "rand", "rxor"].map((name) => `__${name}__`);

export function isEnum({ metaclass }: PyClass): boolean {
  return metaclass !== null && descendsFrom(metaclass, "enum:EnumType");
}

/** The type that the members are instances of, besides the enum. */
export function dataTypeOf(vm: Machine, { bases }: PyClass): PyClass {
  const { object } = vm.classes;
  for (const { mro } of bases) {
    let candidate: PyClass | undefined;
    for (const base of mro.filter((one) => one !== object)) {
      if (isEnum(base)) {
        const binding = base.members.get("_member_type_");
        const type = binding && valueOf(binding);
        if (type?.kind === "class" && type !== object) return type;
      } else if (base.members.has("__new__") || dataclassOf(base)) return candidate ?? base;
      else candidate ??= base;
    }
  }
  return object;
}

/** What `ReprEnum` takes from the data type. */
function dataMethod(vm: Machine, dataType: PyClass, name: string): Value {
  const isPlain = findMember(dataType.mro, name)?.owner === vm.classes.object;
  const found = findMember(dataType.mro, name === "__str__" && isPlain ? "__repr__" : name);
  return found?.binding.value ?? UNKNOWN;
}

/** The function that a class finds. A recorded enum's may be a copy of its data type's. */
function methodOf(vm: Machine, cls: PyClass, name: string, dataType: PyClass): Value {
  const found = findMember(cls.mro, name);
  const recorded = found && isEnum(found.owner) && found.owner.facts?.members[name];
  return recorded && !recorded.calls
    ? dataMethod(vm, dataType, name)
    : (found?.binding.value ?? UNKNOWN);
}

function copyMethod(cls: PyClass, name: string, value: Value): void {
  if (cls.members.has(name)) return;
  const signature = name.endsWith("r__") ? "(self)" : "(self, value)";
  cls.members.set(name, { value, generated: { by: BY, kind: "method", signature } });
}

/** Where the data type's or `object`'s method would win, the enum's own is put on the class. */
export function addEnumMethods(vm: Machine, cls: PyClass, dataType: PyClass): void {
  if (cls.bases.some(({ ref }) => ref === "enum:ReprEnum")) {
    for (const name of ["__format__", "__str__"])
      copyMethod(cls, name, dataMethod(vm, dataType, name));
  }
  for (const name of ["__repr__", "__str__", "__format__", "__reduce_ex__"]) {
    const find = (holder: PyClass): Value => methodOf(vm, holder, name, dataType);
    const owner = findMember(cls.mro, name)?.owner;
    const isPlain = [dataType, vm.classes.object].some((type) =>
      find(cls) === UNKNOWN
        ? findMember(type.mro, name)?.owner === owner
        : sameValue(find(cls), find(type)),
    );
    if (isPlain) copyMethod(cls, name, find(cls.bases.at(-1) ?? cls));
  }
  generate(cls, BY, { __new__: { kind: "staticmethod", signature: "(cls, value)" } });
  if (!descendsFrom(cls, "enum:Flag")) return;
  const operators = FLAG_OPERATORS.map((name) => [name, method("(self, other)")] as const);
  generate(cls, BY, { ...Object.fromEntries(operators), __invert__: method("(self)") });
}
