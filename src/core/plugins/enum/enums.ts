import { addOwnDoubt, creationFails, typeError } from "../../evaluator/classes/failures";
import { display } from "../../evaluator/evaluate/operators";
import type { ClassRequest, Create } from "../../evaluator/extension/plugin";
import { itemsOf } from "../../evaluator/heap/containers";
import {
  descendsFrom,
  findMember,
  markAltered,
  removeMember,
  typeOf,
} from "../../evaluator/heap/hierarchy";
import { textOf, type Binding, type Failure, type PyClass } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { isSpecial } from "../../model/names";
import { generate } from "../shared/generated";
import { makeMembers, runMemberMethods } from "./members";
import { addEnumMethods, BY, dataTypeOf, isEnum } from "./methods";

declare module "../../evaluator/heap/values" {
  interface PyClass {
    hasEnumMembers?: boolean;
  }
}

const ALLOWED_SUNDERS = new Set(
  ["order", "generate_next_value", "numeric_repr", "missing", "ignore", "iter_member"]
    .concat("iter_member_by_value", "iter_member_by_def", "add_alias", "add_value_alias")
    .map((name) => `_${name}_`),
);

function isSunder(name: string): boolean {
  return /^_[^_](.*[^_])?_$/.test(name);
}

/** Null for a value that could be a descriptor, for all that is known. */
function isMember(cls: PyClass, name: string, { value, site, generated }: Binding): boolean | null {
  const isReserved = isSpecial(name) || isSunder(name) || name.startsWith(`_${cls.name}__`);
  const isDefined = site?.statement?.kind === "def" || site?.statement?.kind === "class";
  if (value.kind === "instance" && value.cls.ref === "enum:member") return true;
  if (isReserved || isDefined || generated || ignoredNames(cls)?.includes(name)) return false;
  if (value.kind === "function" || value.kind === "wrapper") return false;
  if (value.kind === "instance") {
    return value.cls.ref !== "enum:nonmember" && !findMember(value.cls.mro, "__get__");
  }
  const isVague = value.kind === "unknown" || value.kind === "either" || value.kind === "native";
  return isVague && site?.value?.kind !== "opaque" ? null : true;
}

function literalRepr(value: Binding["value"]): string | null {
  const text = textOf(value);
  if (text === null) return display(value);
  return /^[ -&(-[\]-~]*$/.test(text) ? `'${text}'` : null;
}

/** The errors that the enum's namespace raises while the body runs. */
function checkNames(cls: PyClass): Failure | null {
  const earlier = new Map<string, string | null>();
  for (const node of cls.creation?.statement?.body ?? []) {
    const [target] = node.kind === "assign" && node.value ? node.targets : [];
    if (node.kind !== "assign" || target?.kind !== "name" || target.name.startsWith("__")) continue;
    const { name } = target;
    if (isSunder(name) && !ALLOWED_SUNDERS.has(name) && !name.startsWith("_repr_")) {
      return creationFails(
        "ValueError",
        `_sunder_ names, such as '${name}', are reserved for future Enum use`,
      );
    }
    const repr = earlier.get(name);
    if (earlier.has(name) && !cls.members.has("_ignore_")) {
      if (repr) return creationFails("TypeError", `'${name}' already defined as ${repr}`);
      addOwnDoubt(cls, { kind: "enum-name-repeated", subject: cls.name, member: name });
    }
    const written = node.value?.kind === "constant" ? node.value : null;
    earlier.set(name, written && literalRepr({ kind: "literal", value: written.value }));
  }
  return null;
}

function checkBases(cls: PyClass): Failure | null {
  const closed = cls.mro.slice(1).find((base) => base.hasEnumMembers ?? base.facts?.enumMembers);
  if (closed) {
    const kind = descendsFrom(closed, "enum:Flag") ? "flag" : "enum";
    return typeError(
      "final-base",
      `<enum '${cls.name}'> cannot extend <${kind} '${closed.name}'>`,
      closed,
    );
  }
  if (cls.bases.length === 1 && cls.bases[0]?.ref === "enum:ReprEnum") {
    const message =
      "ReprEnum subclasses must be mixed with a data type (i.e. int, str, float, etc.)";
    return typeError("invalid-base", message);
  }
  const last = cls.bases.at(-1);
  if (!last || isEnum(last) || last.doubts.length > 0 || last.ref === "builtins:object")
    return null;
  const form = "`EnumName([mixin_type, ...] [data_type,] enum_type)`";
  return typeError("invalid-base", `new enumerations should be created as ${form}`, last);
}

function ignoredNames({ members }: PyClass): (string | null)[] | undefined {
  const ignored = members.get("_ignore_")?.value;
  if (!ignored) return [];
  return textOf(ignored)?.split(/[\s,]+/) ?? itemsOf(ignored)?.map(textOf);
}

/** The body's notes to the enum, and the names that it asks to have ignored, are taken out. */
function removeNotes(cls: PyClass): void {
  const ignored = ignoredNames(cls);
  if (!ignored || ignored.includes(null)) markAltered(cls, { by: BY, reach: "anything" });
  for (const name of [...(ignored ?? []), "_ignore_", "_order_", "__order__"]) {
    if (name !== null) removeMember(cls, name, BY);
  }
}

export function createEnum(
  vm: Machine,
  { cls, bases, args }: ClassRequest,
  create: Create,
): Failure | null {
  const members = [...cls.members].filter(([name, binding]) => isMember(cls, name, binding));
  const keywords = new Map([...args.keywords].filter(([name]) => name !== "boundary"));
  const dataTypes = new Set(
    cls.bases.map(({ layout }) => layout).filter((layout) => layout?.facts),
  );
  const failure =
    checkBases(cls) ??
    checkNames(cls) ??
    (members.some(([name]) => name === "mro")
      ? creationFails("ValueError", "invalid enum member name(s) 'mro'")
      : null) ??
    create(bases, { ...args, keywords });
  // CPython words this error with a set, whose order differs from run to run.
  if (dataTypes.size > 1) addOwnDoubt(cls, { kind: "enum-mixes-types", subject: cls.name });
  if (failure) return failure;

  const isWritten = (name: string): boolean =>
    cls.mro.some(({ members: own, facts }) => !facts && own.has(name) && !own.get(name)?.generated);
  const isStrict = descendsFrom(cls, "enum:StrEnum") && !isWritten("__new__");
  for (const [, binding] of members) {
    const type = binding.value.kind === "literal" && typeOf(vm, binding.value);
    if (isStrict && type && type.name !== "str") {
      return creationFails("TypeError", `${display(binding.value)} is not a string`);
    }
  }
  const dataType = dataTypeOf(vm, cls);
  const isPlain =
    !["__new__", "__init__", "_generate_next_value_"].some(isWritten) &&
    members.every(
      ([, { value }]) =>
        dataType === vm.classes.object ||
        value.kind === "instance" ||
        typeOf(vm, value) === dataType,
    );
  cls.hasVagueEnumMembers = [...cls.members].some(
    ([name, one]) => isMember(cls, name, one) === null,
  );
  makeMembers(cls, members, isPlain && !cls.hasVagueEnumMembers);
  runMemberMethods(vm, cls);
  removeNotes(cls);
  cls.hasEnumMembers = members.some(([, { maybe }]) => !maybe);
  generate(cls, BY, { _member_names_: {}, _member_map_: {}, _value2member_map_: {} });
  cls.members.set("_member_type_", { value: dataType, generated: { by: BY, kind: "variable" } });
  addEnumMethods(vm, cls, dataType);
  return null;
}

/** `@enum.unique`. */
export function checkUnique(cls: PyClass): Failure | null {
  const firstNames = new Map<string, string>();
  const repeats: string[] = [];
  for (const [name, { value }] of cls.members) {
    const given =
      value.kind === "instance" && value.cls === cls ? value.args.positional[0] : undefined;
    if (given?.kind !== "literal") continue;
    const key = JSON.stringify(given.value);
    const first = firstNames.get(key);
    if (first) repeats.push(`${name} -> ${first}`);
    else firstNames.set(key, name);
  }
  if (repeats.length === 0) return null;
  const kind = descendsFrom(cls, "enum:Flag") ? "flag" : "enum";
  return creationFails(
    "ValueError",
    `duplicate values found in <${kind} '${cls.name}'>: ${repeats.join(", ")}`,
  );
}
