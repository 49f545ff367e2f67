import { truthOf, type Truth } from "../../evaluator/evaluate/truth";
import { findMember } from "../../evaluator/heap/hierarchy";
import { optionsOf, valueOf } from "../../evaluator/heap/paths";
import type { Binding, Instance, LibraryField, PyClass } from "../../evaluator/heap/values";
import { mentions } from "../../evaluator/importing/reliance";
import type { Machine } from "../../evaluator/machine";
import { MODELS } from "./ignored";
import { ancestorNamed, fieldOf, holdsInstance, isLibraryClass } from "./written";

const FIELDS = "django.db.models.fields";
const GENERIC = "django.contrib.contenttypes.fields";

/** A field, with what it does to each model that has it. Null stands for "perhaps". */
export interface ModelField {
  field: LibraryField;
  isSure: boolean;
  /** The names that it adds beside its own. */
  extras: Record<string, Truth>;
  isPrimary: Truth;
  isParentLink?: Truth;
  isDataDescriptor?: boolean;
  /** Every descendant gets a copy, even of a parent that is not abstract. It has no column. */
  isPrivate?: boolean;
  /** Code that is not Django's puts it on the class. */
  isOpaque?: boolean;
}

function extrasOf(
  name: string,
  hasId: Truth,
  hasChoices: Truth,
  isDated: Truth,
): ModelField["extras"] {
  return {
    [`${name}_id`]: hasId,
    [`get_${name}_display`]: hasChoices,
    [`get_next_by_${name}`]: isDated,
    [`get_previous_by_${name}`]: isDated,
  };
}

/** An `__init__` that is not Django's may pass other options on than it was given. */
function mayRewrite({ cls, args }: Instance, option: string): boolean {
  if (args.moreKeywords || args.morePositional) return true;
  return cls.mro.some((one) => {
    const init = one.members.get("__init__")?.value;
    if (!init || isLibraryClass(one) || one.module === "builtins") return false;
    return init.kind !== "function" || mentions(init, option);
  });
}

function flag(vm: Machine, field: Instance, option: string): Truth {
  const given = field.args.keywords.get(option);
  return mayRewrite(field, option) ? null : given ? truthOf(vm, given) : false;
}

function hasChoices(field: Instance): Truth {
  const given = field.args.keywords.get("choices");
  if (mayRewrite(field, "choices")) return null;
  if (!given) return false;
  const mayBeNone = optionsOf(given).some((one) => one.kind === "literal" && one.value === null);
  return !mayBeNone || (given.kind === "literal" ? false : null);
}

function overridesContribution({ cls }: Instance): boolean {
  return ["contribute_to_class", "get_attname"].some((name) => {
    const owner = findMember(cls.mro, name)?.owner;
    return owner !== undefined && !isLibraryClass(owner);
  });
}

/** Null for a member that is no field. A name in capitals is taken for a constant unless it is known. */
export function writtenField(
  vm: Machine,
  cls: PyClass,
  name: string,
  binding: Binding,
): ModelField | null {
  const value = valueOf(binding);
  const isField =
    holdsInstance(binding, `${GENERIC}.GenericForeignKey`) ||
    holdsInstance(binding, MODELS.fieldClass);
  if (isField === false || (isField === null && /^([A-Z\d_]+|objects|Meta|__\w+__)$/.test(name)))
    return null;
  const field = fieldOf(cls, name, value);
  if (!isField || value.kind !== "instance" || value.args.keywords.has("name"))
    return { field, isSure: false, extras: {}, isPrimary: null, isOpaque: true };
  const is = (dotted: string): boolean => ancestorNamed(value.cls, dotted) !== undefined;
  const isNullable = flag(vm, value, "null");
  const isDated = is(`${FIELDS}.DateField`) && (isNullable === null ? null : !isNullable);
  const isPrivate = is(`${GENERIC}.GenericForeignKey`) || is(`${GENERIC}.GenericRelation`);
  return {
    field,
    isSure: !binding.maybe,
    extras: extrasOf(name, is(`${FIELDS}.related.ForeignKey`), hasChoices(value), isDated),
    isPrimary: is(`${FIELDS}.composite.CompositePrimaryKey`) || flag(vm, value, "primary_key"),
    isParentLink: is(`${FIELDS}.related.OneToOneField`) && flag(vm, value, "parent_link"),
    isDataDescriptor:
      isPrivate || is(`${FIELDS}.related.RelatedField`) || is(`${FIELDS}.files.FileField`),
    isPrivate,
    isOpaque: overridesContribution(value),
  };
}

/** A recording shows only the descriptors that the fields left. */
export function recordedFields(cls: PyClass): ModelField[] {
  const members = cls.facts?.members ?? {};
  const has = (name: string): boolean => Object.hasOwn(members, name);
  const isField = (name: string): boolean =>
    members[name]?.kind === "descriptor" &&
    !/^(_|get_|objects$)|_set$/.test(name) &&
    !(name.endsWith("_id") && has(name.slice(0, -"_id".length)));
  return Object.keys(members)
    .filter(isField)
    .map((name) => ({
      field: { name, owner: cls.mro.findLast((one) => one.members.has(name)) ?? cls },
      isSure: true,
      extras: extrasOf(
        name,
        has(`${name}_id`),
        has(`get_${name}_display`),
        has(`get_next_by_${name}`),
      ),
      // The abstract users leave the key to their descendants.
      isPrimary: cls.module.startsWith("django.contrib.auth.") ? false : null,
      isDataDescriptor: members[name]?.dataDescriptor ?? false,
    }));
}
