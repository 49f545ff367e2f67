import { runHook } from "../../evaluator/classes/construct";
import type { Truth } from "../../evaluator/evaluate/truth";
import type { Hooks } from "../../evaluator/extension/plugin";
import {
  findMember,
  isFullyKnown,
  markNameAltered,
  removeMember,
} from "../../evaluator/heap/hierarchy";
import type { Arguments, Failure, PyClass } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { fixAbstracts } from "../abc/abstracts";
import { makeUnsure } from "../shared/declarations";
import { generate, method } from "../shared/generated";
import { setFields } from "../shared/libraryFields";
import { isSet, mergedConfig, withoutConfig } from "./config";
import { checkAnnotations, collectFields, ignoredFields, isNamed, isPrivate } from "./fields";
import { doubtTwins } from "./generics";

const BY = "the metaclass ModelMetaclass";
export const BASE_MODEL = "pydantic.main.BaseModel";

const RECORDS = `__class_vars__ __private_attributes__ __signature__ __pydantic_complete__
  __pydantic_computed_fields__ __pydantic_core_schema__ __pydantic_custom_init__
  __pydantic_decorators__ __pydantic_extra_info__ __pydantic_fields__ __pydantic_generic_metadata__
  __pydantic_post_init__ __pydantic_serializer__ __pydantic_setattr_handlers__
  __pydantic_validator__`.split(/\s+/);

declare module "../../evaluator/heap/values" {
  interface PyClass {
    hasPrivateAttributes?: Truth;
  }
}

/** A recorded model of another library has fields that the recording does not list. */
function hasRecordedFields({ mro }: PyClass): boolean {
  return mro.some(
    ({ facts, module }) => facts?.members.__pydantic_fields__ && !module.startsWith("pydantic."),
  );
}

function takePrivateAttributes(cls: PyClass, mayBeIgnored: boolean): void {
  const found = cls.bases.map(({ hasPrivateAttributes = false }) => hasPrivateAttributes);
  for (const name of new Set([...cls.members.keys(), ...cls.annotations.keys()])) {
    const binding = cls.members.get(name);
    const verdict = isPrivate(cls, name, binding);
    const truth = verdict && mayBeIgnored && binding?.value.kind === "instance" ? null : verdict;
    if (truth) removeMember(cls, name, BY);
    else if (truth === null) makeUnsure(cls, name);
    found.push(truth);
  }
  cls.hasPrivateAttributes = found.includes(true) || (found.includes(null) ? null : false);
}

/** It sets the private attributes, and then calls the method that the class would have had. */
function wrapPostInit(cls: PyClass): void {
  const name = "model_post_init";
  if (cls.hasPrivateAttributes === false || cls.members.has(name)) return;
  const inherited = findMember(cls.mro, name);
  if (inherited?.binding.value.kind === "function" && !isNamed(inherited.owner, BASE_MODEL))
    cls.members.set(name, { value: inherited.binding.value, generated: { by: BY } });
  else generate(cls, BY, { [name]: method("(self, context, /)") });
  if (cls.hasPrivateAttributes === null) makeUnsure(cls, name);
}

function addHash(vm: Machine, cls: PyClass, isFrozen: Truth, isWritten: boolean): void {
  if (isFrozen === false || isWritten) return;
  const inherited = findMember(cls.mro.slice(1), "__hash__");
  const isReplaced =
    !inherited ||
    inherited.owner === vm.classes.object ||
    inherited.binding.value.kind === "literal" ||
    inherited.binding.generated?.by === BY;
  if (!isReplaced) return;
  if (isFrozen === null) return markNameAltered(cls, "__hash__", { by: BY, reach: "sets" });
  cls.members.delete("__hash__");
  generate(cls, BY, { __hash__: method("(self)") });
}

function callHooks(vm: Machine, cls: PyClass, args: Arguments): Failure | null {
  const name = "__pydantic_init_subclass__";
  const owner = findMember(cls.mro.slice(1), name)?.owner;
  if (!owner || isNamed(owner, BASE_MODEL)) return null;
  const hook = vm.attribute({ kind: "super", after: cls, self: cls }, name);
  return runHook(vm, { cls, by: `${owner.name}.${name}` }, () => vm.call(hook, args));
}

/** What `ModelMetaclass` does to a model. */
export const createModel: Hooks["metaclasses"] = (vm, { cls, bases, args }, create) => {
  if (isNamed(cls, BASE_MODEL)) {
    // Their values are only for type checkers, and would conflict with the slots.
    for (const slot of ["fields_set", "extra", "private"])
      cls.members.delete(`__pydantic_${slot}__`);
    return create(bases, args);
  }
  const config = mergedConfig(vm, cls, args);
  const mayIgnore = isSet(vm, config, "ignored_types") !== false;
  const isPartial = hasRecordedFields(cls);
  const isCheckable = !mayIgnore && !isPartial && isFullyKnown(cls.mro);
  const refusal = isCheckable ? checkAnnotations(cls) : null;
  const hasHash = cls.members.has("__hash__");
  const written = cls.members.get("model_config");
  cls.members.set(
    "model_config",
    written ? { ...written, value: config } : { value: config, generated: { by: BY } },
  );
  takePrivateAttributes(cls, mayIgnore);
  const rest = withoutConfig(args);
  const failure = create(bases, rest);
  if (refusal ?? failure) return refusal ?? failure;

  doubtTwins(cls);
  wrapPostInit(cls);
  const fields = collectFields(cls);
  setFields(cls, "pydantic", fields, { ignored: ignoredFields(cls, fields), isPartial });
  cls.fieldNames = new Set(fields.map(({ name }) => name));
  for (const { name } of fields) removeMember(cls, name, BY);
  for (const name of RECORDS) generate(cls, BY, { [name]: {} });
  if (!cls.parametrized) generate(cls, BY, { __pydantic_parent_namespace__: {} });
  addHash(vm, cls, isSet(vm, config, "frozen"), hasHash);
  fixAbstracts(cls);
  return callHooks(vm, cls, rest);
};
