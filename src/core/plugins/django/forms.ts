import type { Hooks } from "../../evaluator/extension/plugin";
import { metaclassOf } from "../../evaluator/heap/hierarchy";
import { optionsOf } from "../../evaluator/heap/paths";
import { UNKNOWN, type LibraryField, type PyClass } from "../../evaluator/heap/values";
import { generate } from "../shared/generated";
import { mergeFields, setFields } from "../shared/libraryFields";
import { FORMS, ignoredFields } from "./ignored";
import { ancestorNamed, fieldsInMeta, hasOtherMetaclass, metaOption, popFields } from "./written";

declare module "../../evaluator/heap/values" {
  interface PyClass {
    /** What a form or a serializer hands down: its fields without those that come from a model. */
    declaredFields?: { fields: readonly LibraryField[]; isPartial: boolean };
  }
}

export const MEDIA_METACLASS = "django.forms.widgets.MediaDefiningClass";
export const FORM_METACLASS = "django.forms.forms.DeclarativeFieldsMetaclass";
export const MODEL_FORM_METACLASS = "django.forms.models.ModelFormMetaclass";

const BY = "the metaclass DeclarativeFieldsMetaclass";

export const addMedia: Hooks["metaclasses"] = (_, { cls, bases, args }, create) => {
  const isWritten = cls.members.get("media");
  if (isWritten?.maybe) cls.members.set("media", { ...isWritten, value: UNKNOWN, maybe: false });
  const failure = create(bases, args);
  const by = "the metaclass MediaDefiningClass";
  if (!isWritten)
    cls.members.set("media", {
      value: UNKNOWN,
      generated: { by, kind: "property", isDataDescriptor: true },
    });
  return failure;
};

/** A recording does not list a form's fields. The two that people start from have none. */
function hasUnlistedFields(cls: PyClass): boolean {
  if (cls.declaredFields) return cls.declaredFields.isPartial;
  return cls.members.has("declared_fields") && !cls.module.startsWith("django.forms.");
}

/** From the last class of the order to the first. A name that is set to None drops the field. */
function gather(cls: PyClass, own: readonly LibraryField[]): [LibraryField[], isSure: boolean] {
  let [fields, isSure]: [LibraryField[], boolean] = [[], true];
  for (const base of cls.mro.toReversed()) {
    fields = mergeFields(fields, base === cls ? own : (base.declaredFields?.fields ?? []));
    fields = fields.filter(({ name }) => {
      const binding = base.members.get(name);
      const options = binding ? optionsOf(binding.value) : [];
      const mayBeNone = options.some(
        (one) => one.kind === "unknown" || (one.kind === "literal" && one.value === null),
      );
      if (mayBeNone && (binding?.maybe || binding?.value.kind !== "literal")) isSure = false;
      return !mayBeNone;
    });
  }
  return [fields, isSure];
}

export const createForm: Hooks["metaclasses"] = (vm, { cls, bases, args }, create) => {
  const { own, isPartial: mayHaveOthers } = popFields(cls, FORMS.fieldClass, BY);
  generate(cls, BY, { declared_fields: {} });
  const failure = create(bases, args);
  generate(cls, BY, { base_fields: {} });
  const [declared, isSure] = gather(cls, own);
  const isCustom = hasOtherMetaclass(vm, cls);
  const isPartial =
    mayHaveOthers || isCustom || !isSure || cls.mro.slice(1).some(hasUnlistedFields);
  cls.declaredFields = { fields: declared, isPartial };

  const isModelForm = ancestorNamed(metaclassOf(vm, cls), MODEL_FORM_METACLASS);
  const isRoot = bases.length === 1 && bases[0]?.name === "BaseModelForm";
  if (isModelForm && !isRoot) generate(cls, "the metaclass ModelFormMetaclass", { _meta: {} });
  const fromModel = isModelForm && metaOption(vm, cls, "model") ? fieldsInMeta(vm, cls) : [];
  setFields(cls, "Django", mergeFields(fromModel ?? [], declared), {
    isPartial: isPartial || !fromModel,
    ignored: isCustom ? [] : ignoredFields(FORMS, cls, declared),
  });
  return failure;
};
