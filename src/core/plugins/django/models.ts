import { truthOf, type Truth } from "../../evaluator/evaluate/truth";
import type { Hooks } from "../../evaluator/extension/plugin";
import {
  findMember,
  markAltered,
  markNameAltered,
  metaclassOf,
  removeMember,
} from "../../evaluator/heap/hierarchy";
import { literal, UNKNOWN, type PyClass, type Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

const BY = "the metaclass ModelBase";

const EXCEPTIONS = ["DoesNotExist", "MultipleObjectsReturned"];

/** The methods that fields add, whose names depend on the fields' options. */
const FIELD_METHODS = [
  { prefix: "get_", suffix: "_display" },
  { prefix: "get_next_by_", suffix: "" },
  { prefix: "get_previous_by_", suffix: "" },
];

function isModel(vm: Machine, cls: PyClass): boolean {
  return vm.plugins.along("metaclasses", metaclassOf(vm, cls).mro).includes(createModel);
}

function hasMethod(value: Value, name: string): boolean {
  return value.kind === "instance" && findMember(value.cls.mro, name) !== undefined;
}

function add(cls: PyClass, name: string, maybe: boolean, value: Value = UNKNOWN): void {
  if (!cls.members.has(name)) cls.members.set(name, { value, maybe, generated: { by: BY } });
}

function takeAway(cls: PyClass, name: string, isSure: boolean): void {
  const binding = cls.members.get(name);
  if (isSure) removeMember(cls, name, BY);
  else if (binding) cls.members.set(name, { ...binding, maybe: true });
}

/** Only a model's own `Meta` can make it abstract. Django then clears the flag for those that extend it. */
function takeAbstractFlag(vm: Machine, meta: Value | undefined): Truth {
  if (!meta) return false;
  if (meta.kind !== "class") return null;
  const found = findMember(meta.mro, "abstract");
  if (!found) return meta.doubts.length > 0 ? null : false;
  // A recorded `Meta` was read after Django cleared it.
  if (found.owner.facts) return false;
  const truth = truthOf(vm, vm.attribute(meta, "abstract"));
  if (truth) vm.paths.write(meta.members, "abstract", { ...found.binding, value: literal(false) });
  return truth;
}

/** Each model gets its own copy of the fields of an abstract parent, which alone keeps its `Meta`. */
function copyFields(cls: PyClass, parent: PyClass): void {
  const meta = parent.members.get("Meta");
  if (!meta) return;
  for (const [name, { value, maybe }] of parent.members) {
    if (findMember(cls.mro, name)?.owner !== parent) continue;
    const isField = hasMethod(value, "get_attname");
    const isRecordedField = parent.facts !== undefined && isDescriptorName(parent, name);
    const isSure = isField && !maybe && !meta.maybe;
    const mayBeField = isField || isRecordedField || (!parent.facts && value.kind === "unknown");
    if (mayBeField && name !== "_meta") add(cls, name, !isSure, value);
  }
}

function isDescriptorName({ facts }: PyClass, name: string): boolean {
  return !name.startsWith("_") && name !== "Meta" && facts?.members[name]?.kind === "descriptor";
}

/** What `ModelBase` leaves on a model. Fields, and relations from other models, add more names. */
export const createModel: Hooks["metaclasses"] = (vm, { cls, bases, args }, create) => {
  const parents = bases.filter((base) => isModel(vm, base));
  const failure = create(bases, args);
  if (failure || parents.length === 0) return failure;
  const isAbstract = takeAbstractFlag(vm, cls.members.get("Meta")?.value);
  if (isAbstract !== true) {
    takeAway(cls, "Meta", isAbstract === false);
    for (const name of EXCEPTIONS) add(cls, name, isAbstract === null);
  }
  add(cls, "_meta", false);
  for (const parent of parents) copyFields(cls, parent);
  for (const affixes of FIELD_METHODS) markAltered(cls, { by: BY, reach: "sets", ...affixes });
  // A field that a model lacks is added under these names, or copied from a parent that has it.
  for (const suffix of ["id", "objects", "_ptr"])
    markAltered(cls, { by: BY, reach: "sets", prefix: "", suffix });
  // A field or a manager puts a descriptor in its own place.
  const replaced = [...cls.members].filter(([, { value }]) =>
    hasMethod(value, "contribute_to_class"),
  );
  // Only some versions have this exception.
  for (const name of ["NotUpdated", ...replaced.map(([key]) => key)])
    markNameAltered(cls, name, { by: BY, reach: "sets" });
  markAltered(cls, { by: BY, reach: "adds" });
  return null;
};
