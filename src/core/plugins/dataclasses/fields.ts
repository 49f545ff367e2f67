import { creationFails } from "../../evaluator/classes/failures";
import { truthOf } from "../../evaluator/evaluate/truth";
import { findMember } from "../../evaluator/heap/hierarchy";
import {
  UNKNOWN,
  type Arguments,
  type Binding,
  type Failure,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { isDataDescriptor } from "../../evaluator/objects/instances";
import { excerpt } from "../../syntax/sourceText";
import type { Field } from "./inheritance";

const SPECIAL_ANNOTATION = /^["']?(?:\w+\.)*(ClassVar|KW_ONLY|InitVar)\b/;

/** The arguments of `field(...)`, if that is what the value is. */
function fieldCall(value: Value | undefined): Arguments | null {
  return value?.kind === "instance" && value.cls.ref === "dataclasses:Field" ? value.args : null;
}

/** A default is read with `getattr`, so it may be inherited, or come from the metaclass. */
function defaultBinding(cls: PyClass, name: string): Binding | undefined {
  const onMetaclass = cls.metaclass && findMember(cls.metaclass.mro, name)?.binding;
  if (
    onMetaclass &&
    !name.startsWith("__") &&
    (isDataDescriptor(onMetaclass) || !findMember(cls.mro, name))
  )
    return { value: UNKNOWN, maybe: true };
  const binding = findMember(cls.mro, name)?.binding;
  return binding?.generated?.kind === "slot" ? undefined : binding;
}

function hasDefault(binding: Binding | undefined): boolean | null {
  if (!binding) return false;
  const call = fieldCall(binding.value);
  if (call?.keywords.has("default") || call?.keywords.has("default_factory")) return true;
  if (call) return call.moreKeywords ? null : false;
  // A call that was not followed may be `field()` in disguise, and a descriptor may give no default.
  const { value, site } = binding;
  const isUnfollowed = value.kind === "unknown" && site?.value?.kind === "call";
  const isDescriptor = value.kind === "instance" && findMember(value.cls.mro, "__get__");
  return isUnfollowed || isDescriptor || binding.maybe ? null : true;
}

function mutableDefault(name: string, binding: Binding | undefined): Failure | null {
  const value = fieldCall(binding?.value)?.keywords.get("default") ?? binding?.value;
  const type = value?.kind === "sequence" ? value.type : value?.kind;
  // `frozenset()` and generators are modelled as sets and lists, so only what is written counts.
  const node = binding?.site?.value;
  const isLookalike =
    node?.kind === "name" ||
    node?.kind === "attribute" ||
    (node?.kind === "call" &&
      type !== "dict" &&
      !(node.callee.kind === "name" && node.callee.name === type) &&
      !fieldCall(binding?.value));
  if (value && "realType" in value && value.realType) return null;
  if ((type !== "list" && type !== "dict" && type !== "set") || isLookalike) return null;
  return creationFails(
    "ValueError",
    `mutable default <class '${type}'> for field ${name} is not allowed: use default_factory`,
  );
}

/** The fields that the class's own annotations declare. */
export function declaredFields(
  vm: Machine,
  cls: PyClass,
  annotations: ReadonlyMap<string, string>,
  keywordOnly: boolean,
): Field[] | Failure {
  const fields: Field[] = [];
  let isKeywordOnly = keywordOnly;
  for (const [name, annotation] of annotations) {
    const special = SPECIAL_ANNOTATION.exec(annotation)?.[1];
    if (special === "KW_ONLY") {
      isKeywordOnly = true;
      continue;
    }
    const binding = defaultBinding(cls, name);
    const failure = special ? null : mutableDefault(name, binding);
    if (failure) return failure;
    const option = (key: string, otherwise: boolean): boolean => {
      const given = fieldCall(binding?.value)?.keywords.get(key);
      return given ? (truthOf(vm, given) ?? !otherwise) : otherwise;
    };
    const written = binding?.site?.value;
    const shown =
      written && binding.site && !fieldCall(binding.value)
        ? excerpt(binding.site.source, written)
        : "...";
    fields.push({
      name,
      hasDefault: hasDefault(binding),
      fallback:
        fieldCall(binding?.value)?.keywords.get("default") ??
        (fieldCall(binding?.value) ? undefined : binding?.value),
      factory: fieldCall(binding?.value)?.keywords.get("default_factory"),
      keywordOnly: option("kw_only", isKeywordOnly),
      inInit: special !== "ClassVar" && option("init", true),
      role: special === "ClassVar" ? "classVariable" : special ? "initOnly" : "field",
      text: `${name}: ${annotation}${hasDefault(binding) === false ? "" : ` = ${shown}`}`,
    });
  }
  return fields;
}

/** Each `field(...)` in the class gives way to its default, or goes if it has none. */
export function replaceFieldCalls(
  cls: PyClass,
  annotations: ReadonlyMap<string, string>,
): Failure | null {
  for (const [name, binding] of cls.members) {
    const call = fieldCall(binding.value);
    if (!call) continue;
    if (!annotations.has(name)) {
      return creationFails("TypeError", `'${name}' is a field but has no type annotation`);
    }
    const value = call.keywords.get("default") ?? (call.moreKeywords ? UNKNOWN : undefined);
    const node = binding.site?.value;
    const written = node?.kind === "call" ? node.args.find((one) => one.name === "default") : null;
    const site = binding.site && { ...binding.site, value: written?.value };
    if (value) cls.members.set(name, { ...binding, value, site });
    else cls.members.delete(name);
  }
  return null;
}
