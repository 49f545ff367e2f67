import { truthOf, type Truth } from "../../evaluator/evaluate/truth";
import {
  findMember,
  isFullyKnown,
  markAltered,
  markNameAltered,
} from "../../evaluator/heap/hierarchy";
import { setField } from "../../evaluator/heap/journal";
import { optionsOf } from "../../evaluator/heap/paths";
import {
  INERT,
  textOf,
  type Binding,
  type LibraryField,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import { textMatches } from "../../evaluator/importing/reliance";
import type { Machine } from "../../evaluator/machine";
import { annotationText, declaration, isNone, makeUnsure } from "../shared/declarations";
import { generate, method } from "../shared/generated";
import { fieldsOf, mergeFields, setFields } from "../shared/libraryFields";
import {
  descends,
  isCascading,
  isDeclaredAttribute,
  isMappable,
  isMappedAnnotation,
  PROPERTY,
  valueFor,
} from "./attributes";

export const BY = "SQLAlchemy's declarative mapping";
export const BACKREF = "sqlalchemy.Backref";

const CONSTRUCTOR = method("(self, **kwargs)");

function isMapped({ members }: PyClass): boolean {
  return members.has("__mapper__");
}

/** A base holds the registry, and a constructor that takes the fields as keywords. */
export function setUpBase(vm: Machine, cls: PyClass): void {
  generate(cls, BY, { registry: {}, _sa_registry: {}, metadata: {} });
  if (findMember(cls.mro, "__init__")?.owner === vm.classes.object)
    generate(cls, BY, { __init__: CONSTRUCTOR });
  // `Base.metadata.create_all(engine)` changes no class.
  for (const name of ["metadata", "_sa_registry"]) {
    const binding = cls.members.get(name);
    if (binding?.generated) cls.members.set(name, { ...binding, value: INERT });
  }
}

function instrument(cls: PyClass, name: string, maybe = false): void {
  const written = cls.members.get(name);
  const site = written?.site ?? cls.annotations.get(name)?.site;
  const generated = { by: BY, kind: "descriptor", isDataDescriptor: true } as const;
  cls.members.set(name, {
    value: INERT,
    generated,
    maybe: maybe || Boolean(written?.maybe),
    ...(site && { site }),
  });
}

/** The class at a relationship's other end gets the name, once the mappers are configured. */
function doubtBackref(vm: Machine, cls: PyClass, value: Value): void {
  const backref = declaration(value, PROPERTY)?.keywords.get("backref");
  if (!backref || isNone(backref)) return;
  const name = textOf(declaration(backref, BACKREF)?.positional[0] ?? backref);
  const base = findMember(cls.mro, "_sa_registry")?.owner ?? cls;
  const alteration = { by: `a backref in ${cls.name}`, reach: "adds" } as const;
  if (name === null) markAltered(base, alteration);
  else markNameAltered(base, name, alteration);
  const target = declaration(value, PROPERTY)?.positional[0];
  const isTarget = (one: PyClass): boolean => !textOf(target) || one.name === textOf(target);
  for (const other of target?.kind === "class"
    ? [target]
    : vm.evaluation.classes.filter(isTarget)) {
    const { members, libraryFields, mro } = other;
    if (libraryFields && mro.includes(base))
      setField(members.owner, other, "libraryFields", { ...libraryFields, isPartial: true });
  }
}

interface Scan {
  fields: LibraryField[];
  isPartial: boolean;
}

/** Maps what the class declares, and gives it copies of what its mixins and abstract bases do. */
function scanAttributes(vm: Machine, cls: PyClass): Scan {
  const scan: Scan = { fields: [], isPartial: false };
  const seen = new Set<string>();
  for (const owner of cls.mro.filter(({ facts }) => !facts)) {
    for (const name of new Set([...owner.annotations.keys(), ...owner.members.keys()])) {
      const binding = owner.members.get(name);
      const isAnnotated = isMappedAnnotation(owner, name);
      if (/^(__|_sa_)/.test(name) || !(binding ?? isAnnotated)) continue;
      // `None` takes a mixin's column away, but not one that only an annotation declares.
      const isRevived = !binding && isNone(findMember(cls.mro, name)?.binding.value);
      const isHidden = seen.has(name) && !(binding ? isCascading(binding) : isRevived);
      seen.add(name);
      if (isHidden || binding?.generated || (owner !== cls && isMapped(owner))) continue;

      const value = binding && valueFor(vm, cls, owner, binding);
      const isComputed = binding !== undefined && isDeclaredAttribute(binding);
      const mappable = value
        ? isMappable({ value, site: isComputed ? undefined : binding.site })
        : true;
      const isField = isAnnotated && (mappable === null || isNone(value)) ? true : mappable;
      if (value) doubtBackref(vm, cls, value);
      if (isField) {
        const type = annotationText(owner, name);
        scan.fields.push({ name, owner, ...(type && { type }) });
        instrument(cls, name, binding?.maybe);
      } else if (isComputed && owner !== cls) generate(cls, BY, { [name]: {} });
      else if (isField === null && owner !== cls) instrument(cls, name, true);
      scan.isPartial ||= isField === null;
    }
  }
  return scan;
}

/** A mapped parent's plain `__tablename__` is not inherited. */
function hasTable(vm: Machine, cls: PyClass): Truth {
  const gives = (owner: PyClass, binding: Binding | undefined): boolean =>
    binding !== undefined && (owner === cls || !isMapped(owner) || isDeclaredAttribute(binding));
  if (!cls.mro.some((owner) => gives(owner, owner.members.get("__tablename__")))) return false;
  const found = findMember(cls.mro, "__tablename__");
  if (!found || !cls.mro.slice(1).some(isMapped)) return true;
  const truths = optionsOf(valueFor(vm, cls, found.owner, found.binding)).map((value) =>
    value.kind === "unknown" && value.affixes ? true : truthOf(vm, value),
  );
  return new Set(truths).size === 1 ? (truths[0] ?? null) : null;
}

/** Each mapped class gets an `__init__` that sets up its state, and calls the one that it would have had. */
function wrapInit(cls: PyClass): void {
  const { value, generated } = findMember(cls.mro, "__init__")?.binding ?? {};
  if (cls.members.has("__init__")) return;
  if (value?.kind === "function") cls.members.set("__init__", { value, generated: { by: BY } });
  else generate(cls, BY, { __init__: generated ? CONSTRUCTOR : method("(self, *args, **kwargs)") });
}

/** `MappedAsDataclass` hands each class to `@dataclass`, with options that are not followed. */
export function doubtDataclass(cls: PyClass): void {
  const alteration = { by: "MappedAsDataclass", reach: "sets" } as const;
  markAltered(cls, { ...alteration, prefix: "__", suffix: "__" });
  markAltered(cls, { ...alteration, prefix: "_sa_" });
  for (const name of cls.annotations.keys())
    if (!isMapped(cls)) markNameAltered(cls, name, { ...alteration, reach: "data" });
}

/** What mapping a class does to it. An abstract one is left as it is. */
export function mapClass(vm: Machine, cls: PyClass): void {
  const flag = cls.members.get("__abstract__");
  const isAbstract = flag ? (flag.maybe ? null : truthOf(vm, flag.value)) : false;
  if (isAbstract) return;
  const isDeferred = ["_sa_decl_prepare", "_sa_decl_prepare_nocascade"].some((name) =>
    findMember(cls.mro, name),
  );
  if (isAbstract === null || isDeferred) return markAltered(cls, { by: BY, reach: "sets" });

  const table = hasTable(vm, cls);
  const hasGivenTable = findMember(cls.mro, "__table__")?.binding.site !== undefined;
  const parent = cls.mro.slice(1).find(isMapped);
  const { fields, isPartial } = scanAttributes(vm, cls);
  const inherited = parent ? fieldsOf(parent) : [];
  for (const { name } of inherited) if (!cls.members.has(name)) instrument(cls, name);
  if (table !== false && !cls.members.has("__table__")) {
    generate(cls, BY, { __table__: {} });
    if (table === null) makeUnsure(cls, "__table__");
  }
  generate(cls, BY, { __mapper__: {}, _sa_class_manager: {} });
  wrapInit(cls);
  if (descends(cls, "orm.decl_api", "MappedAsDataclass")) doubtDataclass(cls);

  // Columns may also come from a table, or from the mapper's or the table's arguments.
  const isOpen =
    hasGivenTable ||
    descends(cls, "ext.declarative.extensions", "ConcreteBase") ||
    mentions(cls, "__mapper_args__", /properties|concrete|column_prefix/) ||
    mentions(cls, "__table_args__", /autoload|\bColumn\(/);
  if (isOpen) markAltered(cls, { by: BY, reach: "data" });
  const all = mergeFields(inherited, fields);
  setFields(cls, "SQLAlchemy", all, { isPartial: isPartial || isOpen || !isFullyKnown(cls.mro) });
}

function mentions(cls: PyClass, name: string, pattern: RegExp): boolean {
  const site = findMember(cls.mro, name)?.binding.site;
  const node = site?.statement ?? site?.value;
  return !!site && !!node && textMatches(site.source, node, pattern);
}
