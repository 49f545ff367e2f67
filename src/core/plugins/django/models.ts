import { truthOf, type Truth } from "../../evaluator/evaluate/truth";
import type { Hooks } from "../../evaluator/extension/plugin";
import { findMember, markAltered, metaclassOf } from "../../evaluator/heap/hierarchy";
import { valueOf } from "../../evaluator/heap/paths";
import { literal, UNKNOWN, type PyClass, type Value } from "../../evaluator/heap/values";
import { textMatches } from "../../evaluator/importing/reliance";
import type { Machine } from "../../evaluator/machine";
import type { AttributeKind } from "../../model/classes";
import { mergeFields, setFields } from "../shared/libraryFields";
import { ignoredFields, MODELS } from "./ignored";
import { recordedFields, writtenField, type ModelField } from "./modelFields";
import { ancestorNamed, hasOtherMetaclass, holdsInstance, metaOption, takeAway } from "./written";

interface Model {
  isAbstract: Truth;
  isProxy: Truth;
  /** Its own, and those that it copied from abstract parents. */
  fields: ModelField[];
  hasManager: Truth;
}

declare module "../../evaluator/heap/values" {
  interface PyClass {
    djangoModel?: Model;
  }
}

export const MODEL_BASE = "django.db.models.base.ModelBase";
const BY = "the metaclass ModelBase";

const not = (truth: Truth): Truth => (truth === null ? null : !truth);
const some = (truths: readonly Truth[]): Truth =>
  truths.includes(true) || (truths.includes(null) ? null : false);
const all = (...truths: Truth[]): Truth => not(some(truths.map(not)));

/** Undefined for a plain mixin, and for `Model` itself. */
function modelOf(cls: PyClass): Model | undefined {
  if (!cls.facts || !cls.members.has("_meta")) return cls.djangoModel;
  const [isAbstract, fields] = [cls.members.has("Meta"), recordedFields(cls)];
  const isProxy = !isAbstract && fields.length === 0;
  return { isAbstract, isProxy, fields, hasManager: cls.members.has("objects") };
}

function add(cls: PyClass, name: string, exists: Truth, kind: AttributeKind, by = BY): void {
  if (exists !== false && !cls.members.has(name))
    cls.members.set(name, { value: UNKNOWN, maybe: !exists, generated: { by, kind } });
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

/** A field puts a descriptor in its own place, and adds names that are made from its own. */
function contribute(cls: PyClass, model: Model, one: ModelField): void {
  const { field, isSure, extras, isDataDescriptor, isOpaque } = one;
  const [{ name, owner }, written] = [field, cls.members.get(field.name)];
  const by = `the field ${owner === cls ? name : `${owner.name}.${name}`}`;
  model.fields.push(one);
  if (isOpaque) {
    if (!written || isSure)
      cls.members.set(name, {
        ...(written ?? { value: UNKNOWN, generated: { by: BY } }),
        maybe: true,
      });
    for (const prefix of ["", "get_", "get_next_by_", "get_previous_by_"])
      markAltered(cls, { by, reach: "sets", prefix: prefix + name, suffix: "" });
    return;
  }
  cls.members.set(name, {
    ...(written?.site && { site: written.site }),
    value: UNKNOWN,
    maybe: !isSure,
    generated: { by: BY, kind: "descriptor", ...(isDataDescriptor && { isDataDescriptor }) },
  });
  for (const [extra, exists] of Object.entries(extras))
    add(
      cls,
      extra,
      all(exists, isSure || null),
      extra.startsWith("get_") ? "method" : "descriptor",
      by,
    );
}

function addImplicit(cls: PyClass, model: Model, name: string, exists: Truth, type: string): void {
  if (exists === false || (!exists && cls.members.has(name))) return;
  const isLink = type === "OneToOneField";
  contribute(cls, model, {
    field: { name, owner: cls, type, isImplicit: true },
    isSure: exists === true,
    extras: { [`${name}_id`]: isLink },
    isPrimary: false,
    isDataDescriptor: isLink,
  });
}

/** A child of a model that has a table gets a link to it, unless it writes its own. */
function linkTo(cls: PyClass, model: Model, parent: PyClass, parents: readonly PyClass[]): void {
  const table = parent.mro.find((one) => {
    const other = modelOf(one);
    return other && !other.isAbstract && !other.isProxy;
  });
  const name = `${table?.name.toLowerCase()}_ptr`;
  if (!table || findMember(cls.mro, name)) return;
  const others = parents.flatMap((one) => modelOf(one) ?? []);
  const candidates = [model, ...others.filter(({ isAbstract }) => isAbstract)];
  const isWritten = some(
    candidates.flatMap(({ fields }) => fields.map(({ isParentLink = false }) => isParentLink)),
  );
  const isOnlyParent = others.filter(({ isAbstract }) => !isAbstract).length === 1;
  const isNeeded = not(all(isWritten, isOnlyParent || null));
  const isSure = modelOf(parent)?.isAbstract === false || null;
  addImplicit(cls, model, name, all(not(model.isProxy), isNeeded, isSure), "OneToOneField");
}

/** A parent's field is copied unless a class that comes earlier in the order has its name. */
function inherit(cls: PyClass, model: Model, parents: readonly PyClass[]): void {
  const taken = new Set<string>();
  for (const base of cls.mro) {
    const parent = parents.includes(base) && modelOf(base);
    if (!parent) {
      for (const name of base.members.keys()) taken.add(name);
      continue;
    }
    if (!parent.isAbstract) linkTo(cls, model, base, parents);
    for (const one of parent.fields) {
      const { name } = one.field;
      const isCopied = one.isPrivate || parent.isAbstract;
      if (isCopied === false) taken.add(name);
      else if (!taken.has(name) && !cls.members.has(name))
        contribute(cls, model, { ...one, isSure: one.isSure && isCopied === true });
    }
  }
}

/** What only a model that is not abstract gets. */
function prepare(vm: Machine, cls: PyClass, model: Model, isOrdered: Truth): void {
  const isConcrete = not(model.isAbstract);
  const ancestors = cls.mro.slice(1).flatMap((one) => modelOf(one) ?? []);
  const maker = ancestorNamed(metaclassOf(vm, cls), MODEL_BASE)?.creation?.scope.source;
  const isRecent = !maker || textMatches(maker, maker, '"NotUpdated"');
  add(cls, "DoesNotExist", isConcrete, "variable");
  add(cls, "MultipleObjectsReturned", isConcrete, "variable");
  add(cls, "NotUpdated", all(isConcrete, isRecent), "variable");

  const hasKey = some([
    ...ancestors.map(({ isAbstract }) => not(isAbstract)),
    ...model.fields.map(({ isPrimary, isSure }) => all(isPrimary, isSure || null)),
  ]);
  addImplicit(cls, model, "id", all(isConcrete, not(hasKey)), "AutoField");
  addImplicit(cls, model, "_order", all(isConcrete, isOrdered, not(model.isProxy)), "OrderWrt");
  for (const name of ["get_next_in_order", "get_previous_in_order"])
    add(cls, name, all(isConcrete, isOrdered), "method");

  const lacksManager = not(some([model, ...ancestors].map(({ hasManager }) => hasManager)));
  add(cls, "objects", all(isConcrete, lacksManager), "descriptor");
  if (isConcrete && lacksManager) model.hasManager = true;
}

function takeWritten(vm: Machine, cls: PyClass, model: Model): void {
  for (const [name, binding] of new Map(cls.members)) {
    const field = writtenField(vm, cls, name, binding);
    const holdsManager = holdsInstance(binding, "django.db.models.manager.BaseManager");
    // What is not known is a manager if it has a manager's usual name, and none if it is a constant.
    const isManager = holdsManager ?? (name === "objects" || (field ? null : false));
    model.hasManager = some([model.hasManager, all(isManager, !binding.maybe || null)]);
    const value = valueOf(binding);
    if (field) contribute(cls, model, field);
    else if (holdsManager)
      cls.members.set(name, {
        ...binding,
        value: UNKNOWN,
        generated: { by: BY, kind: "descriptor" },
      });
    else if (
      !isManager &&
      value.kind === "instance" &&
      findMember(value.cls.mro, "contribute_to_class")
    ) {
      cls.members.set(name, { ...binding, maybe: true });
      markAltered(cls, { by: `${value.cls.name}.contribute_to_class`, reach: "data" });
    }
  }
}

function listFields(vm: Machine, cls: PyClass): void {
  const holders = cls.mro.filter((one) => one === cls || modelOf(one)?.isAbstract === false);
  const held = holders.toReversed().flatMap((one) => modelOf(one)?.fields ?? []);
  const fields = mergeFields(held.filter(({ isSure }) => isSure).map(({ field }) => field));
  const isCustom = hasOtherMetaclass(vm, cls);
  setFields(cls, "Django", fields, {
    isPartial: isCustom || held.some(({ isSure, isOpaque }) => !isSure || isOpaque),
    ignored: isCustom ? [] : ignoredFields(MODELS, cls, fields),
  });
}

/** What `ModelBase` leaves on a model. */
export const createModel: Hooks["metaclasses"] = (vm, { cls, bases, args }, create) => {
  const parents = bases.filter((base) => ancestorNamed(metaclassOf(vm, base), MODEL_BASE));
  const failure = create(bases, args);
  if (failure || parents.length === 0) return failure;
  const [proxy, order] = ["proxy", "order_with_respect_to"].map((name) =>
    metaOption(vm, cls, name),
  );
  const isAbstract = takeAbstractFlag(vm, cls.members.get("Meta")?.value);
  const isProxy = proxy ? truthOf(vm, proxy) : false;
  const model: Model = (cls.djangoModel = { isAbstract, isProxy, fields: [], hasManager: false });
  takeWritten(vm, cls, model);
  if (isAbstract !== true) takeAway(cls, "Meta", BY, isAbstract === false);
  add(cls, "_meta", true, "variable");
  inherit(cls, model, parents);
  prepare(vm, cls, model, order ? truthOf(vm, order) : false);
  listFields(vm, cls);
  if (isAbstract !== true) markAltered(cls, { by: "a relation from another model", reach: "adds" });
  else if (model.fields.some(({ isOpaque }) => isOpaque))
    markAltered(cls, { by: BY, reach: "adds" });
  return null;
};
