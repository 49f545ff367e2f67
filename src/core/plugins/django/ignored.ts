import { findMember } from "../../evaluator/heap/hierarchy";
import { valueOf } from "../../evaluator/heap/paths";
import type { LibraryField, PyClass, Value } from "../../evaluator/heap/values";
import type { IgnoredField } from "../../model/fields";
import { ancestorNamed, fieldOf } from "./written";

/** A kind of class that has fields. */
export interface Family {
  noun: string;
  fieldClass: string;
  /** What a mixin must do for its fields to count. */
  mixinMust: string;
}

export const FORMS: Family = {
  noun: "form",
  fieldClass: "django.forms.fields.Field",
  mixinMust: "extend forms.Form",
};
export const MODELS: Family = {
  noun: "model",
  fieldClass: "django.db.models.fields.Field",
  mixinMust: "extend models.Model, with abstract = True in its Meta",
};
export const SERIALIZERS: Family = {
  noun: "serializer",
  fieldClass: "rest_framework.fields.Field",
  mixinMust: "extend serializers.Serializer",
};

function familyOf(value: Value | undefined): Family | undefined {
  if (value?.kind !== "instance") return undefined;
  return [FORMS, MODELS, SERIALIZERS].find(({ fieldClass }) =>
    ancestorNamed(value.cls, fieldClass),
  );
}

function whyIgnored(
  family: Family,
  owner: PyClass,
  isOwn: boolean,
  value: Value,
): Pick<IgnoredField, "reason" | "remedy"> | null {
  const [{ noun, mixinMust }, written] = [family, familyOf(value)];
  if (!isOwn) {
    if (written !== family) return null;
    return { reason: `${owner.name} is not a ${noun}`, remedy: `Make ${owner.name} ${mixinMust}.` };
  }
  if (written && written !== family)
    return { reason: `it is a ${written.noun} field`, remedy: `Use a ${noun} field.` };
  const isLoneItem =
    value.kind === "sequence" && value.type === "tuple" && value.items?.length === 1;
  return isLoneItem && familyOf(value.items?.[0]) === family
    ? { reason: "the comma after it makes it a tuple", remedy: "Remove the comma." }
    : null;
}

/** What the class and its plain mixins write as fields, and the library leaves as mere attributes. */
export function ignoredFields(
  family: Family,
  cls: PyClass,
  declared: readonly LibraryField[],
): IgnoredField<PyClass>[] {
  const owners = cls.mro.filter((one) => one === cls || (!one.facts && !one.libraryFields));
  return owners.flatMap((owner) =>
    [...owner.members].flatMap(([name, binding]) => {
      if (binding.maybe || binding.generated || name.startsWith("_")) return [];
      const why = whyIgnored(family, owner, owner === cls, valueOf(binding));
      const isInEffect =
        why &&
        findMember(cls.mro, name)?.owner === owner &&
        !declared.some((one) => one.name === name);
      return isInEffect ? [{ ...fieldOf(owner, name, valueOf(binding)), ...why }] : [];
    }),
  );
}
