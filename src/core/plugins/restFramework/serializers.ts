import type { Hooks } from "../../evaluator/extension/plugin";
import type { PyClass } from "../../evaluator/heap/values";
import { ignoredFields, SERIALIZERS } from "../django/ignored";
import { ancestorNamed, fieldsInMeta, hasOtherMetaclass, popFields } from "../django/written";
import { generate } from "../shared/generated";
import { mergeFields, setFields } from "../shared/libraryFields";

const BY = "the metaclass SerializerMetaclass";
const MODULE = "rest_framework.serializers";

/** A recording does not list a serializer's fields. Those that people start from have none. */
function hasUnlistedFields({ declaredFields, members, module }: PyClass): boolean {
  return declaredFields?.isPartial ?? (members.has("_declared_fields") && module !== MODULE);
}

/** Among the bases the first to have a field wins, and any name in the class's own body hides it. */
export const createSerializer: Hooks["metaclasses"] = (vm, { cls, bases, args }, create) => {
  const { own, isPartial: mayHaveOthers } = popFields(cls, SERIALIZERS.fieldClass, BY);
  const inherited = bases
    .flatMap((base) => base.declaredFields?.fields ?? [])
    .filter(({ name }, index, all) => all.findIndex((one) => one.name === name) === index)
    .filter(({ name }) => !cls.members.has(name));
  const declared = mergeFields(inherited, own);
  generate(cls, BY, { _declared_fields: {} });
  const failure = create(bases, args);
  const isCustom = hasOtherMetaclass(vm, cls);
  const isPartial = mayHaveOthers || isCustom || bases.some(hasUnlistedFields);
  cls.declaredFields = { fields: declared, isPartial };

  const listed = ancestorNamed(cls, `${MODULE}.ModelSerializer`) ? fieldsInMeta(vm, cls) : declared;
  const fields = listed?.map((field) => declared.find(({ name }) => name === field.name) ?? field);
  setFields(cls, "REST framework", fields ?? declared, {
    isPartial: isPartial || !listed,
    ignored: isCustom ? [] : ignoredFields(SERIALIZERS, cls, declared),
  });
  return failure;
};
