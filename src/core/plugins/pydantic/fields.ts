import { creationFails } from "../../evaluator/classes/failures";
import type { Truth } from "../../evaluator/evaluate/truth";
import { descendsFrom, findMember } from "../../evaluator/heap/hierarchy";
import type {
  Binding,
  Failure,
  LibraryField,
  LibraryFields,
  PyClass,
} from "../../evaluator/heap/values";
import { reprOf } from "../../evaluator/objects/repr";
import { annotationText, declaration, isClassVariable, mayDeclare } from "../shared/declarations";
import { fieldsOf, mergeFields } from "../shared/libraryFields";

/** The names of what `Field()` and `PrivateAttr()` give. */
export const FIELD = "pydantic.FieldInfo";
export const PRIVATE = "pydantic.ModelPrivateAttr";

export function isNamed(cls: PyClass, dotted: string): boolean {
  return `${cls.module}.${cls.qualname}` === dotted;
}

function isConstant(cls: PyClass, name: string): boolean {
  const annotation = annotationText(cls, name);
  const binding = cls.members.get(name);
  const call = declaration(binding?.value, FIELD);
  const hasDefault = call ? call.positional.length > 0 || call.keywords.has("default") : !!binding;
  return isClassVariable(annotation) || (hasDefault && /^(\w+\.)*Final\b/.test(annotation ?? ""));
}

function ownFields(owner: PyClass): LibraryField[] {
  if (owner.facts)
    return isNamed(owner, "pydantic.root_model.RootModel") ? [{ name: "root", owner }] : [];
  return [...owner.annotations.keys()]
    .filter((name) => !name.startsWith("_") && name !== "model_config" && !isConstant(owner, name))
    .map((name) => ({ name, owner, type: annotationText(owner, name) }));
}

/** The annotations of every ancestor count, whether it is a model or not. */
export function collectFields(cls: PyClass): LibraryField[] {
  const all = mergeFields(...cls.mro.toReversed().map(ownFields));
  return all.filter(({ name, owner }) => {
    const nearest = cls.mro.find(({ annotations }) => annotations.has(name));
    return !nearest || nearest === owner;
  });
}

/** A `Field()` with no annotation is an error in a model, and passes unseen in a plain mixin. */
export function ignoredFields(
  cls: PyClass,
  fields: readonly LibraryField[],
): LibraryFields["ignored"] {
  return cls.mro.slice(1).flatMap((owner) =>
    [...owner.members]
      .filter(([name, { value }]) => declaration(value, FIELD) && !owner.annotations.has(name))
      .filter(([name]) => findMember(cls.mro, name)?.owner === owner)
      .filter(([name]) => !fields.some((field) => field.name === name))
      .map(([name]) => ({
        name,
        owner,
        reason: "it has no annotation",
        remedy: `Give ${name} a type annotation.`,
      })),
  );
}

/** Whether pydantic moves the member to `__private_attributes__`. */
export function isPrivate(cls: PyClass, name: string, binding?: Binding): Truth {
  if (declaration(binding?.value, PRIVATE)) return true;
  if (!/^_(?!_)/.test(name) || isClassVariable(annotationText(cls, name))) return false;
  if (!binding) return true;
  const { value, site } = binding;
  const statement = site?.statement?.kind;
  if (statement === "def" || statement === "class") return false;
  if (value.kind === "function" || value.kind === "wrapper") return false;
  if (value.kind === "instance")
    return value.cls.module !== "functools" && !descendsFrom(value.cls, "builtins:property");
  return mayDeclare(binding) || value.kind === "native" ? null : true;
}

/** What pydantic raises for plain data, or a `Field()`, that is not annotated as it must be. */
export function checkAnnotations(cls: PyClass): Failure | null {
  for (const [name, { value, maybe, site }] of cls.members) {
    const isField = declaration(value, FIELD) !== undefined;
    if (maybe || !site || name === "model_config") continue;
    if (isField && name.startsWith("_")) {
      const better = name.replace(/^_+/, "") || "my_field";
      const lead = "Fields must not use names with leading underscores";
      return creationFails("NameError", `${lead}; e.g., use '${better}' instead of '${name}'.`);
    }
    const isData = value.kind === "literal" || value.kind === "sequence" || value.kind === "dict";
    if (name.startsWith("_") || cls.annotations.has(name) || !(isField || isData)) continue;
    if (cls.mro.some((one) => one.annotations.has(name) && isConstant(one, name))) continue;
    const isOverride = cls.bases.some((base) => fieldsOf(base).some((one) => one.name === name));
    const message = isOverride
      ? `Field '${name}' defined on a base class was overridden by a non-annotated attribute. ` +
        "All field definitions, including overrides, require a type annotation."
      : isField
        ? `Field '${name}' requires a type annotation`
        : `A non-annotated attribute was detected: \`${name} = ${reprOf(value, () => undefined) ?? "..."}\`. ` +
          `All model fields require a type annotation; if \`${name}\` is not meant to be a field, ` +
          "you may be able to resolve this error by annotating it as a `ClassVar` or updating " +
          "`model_config['ignored_types']`.";
    return creationFails("PydanticUserError", message);
  }
  return null;
}
