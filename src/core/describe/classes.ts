import { isInProject, metaclassOf } from "../evaluator/heap/hierarchy";
import { errorText, textOf, type Creation, type PyClass } from "../evaluator/heap/values";
import type { Machine } from "../evaluator/machine";
import type { Attribute, ClassId, ClassInfo, ClassSource } from "../model/classes";
import { distinctDoubts, type Doubt } from "../model/doubts";
import type { Place } from "../model/source";
import { depthFirst } from "../mro/depthFirst";
import { docstringOf, excerpt, placeOf } from "../syntax/sourceText";
import { dottedName, spanOf } from "../syntax/walk";
import { byLine, describeAttributes } from "./attributes";
import type { Catalog } from "./catalog";
import { describeFields } from "./fields";
import type { Describer } from "./methods/sourceMethods";
import type { Patched } from "./patches";

type IdOf = (cls: PyClass) => ClassId;

/** What describing one class needs to know of the others. */
export interface DescribeContext {
  vm: Machine;
  catalog: Catalog;
  /** Those described so far, which include its bases. */
  infos: ReadonlyMap<PyClass, ClassInfo>;
  /** The recorded modules that have a class in the catalog. */
  modulesInUse: ReadonlySet<string>;
  /** Why each unknown class is so, as the first class that builds on it has it. */
  unknowns: ReadonlyMap<PyClass, Doubt>;
}

export function describeContext(
  vm: Machine,
  catalog: Catalog,
  infos: DescribeContext["infos"],
): DescribeContext {
  const [modulesInUse, unknowns] = [new Set<string>(), new Map<PyClass, Doubt>()];
  for (const { facts, module, doubts, bases, metaclass } of catalog.ids.keys()) {
    if (facts) modulesInUse.add(module);
    for (const doubt of doubts) {
      const isIt = (other: PyClass | null): boolean =>
        other?.origin === "unknown" && other.name === doubt.subject;
      const unknown = doubt.kind === "unknown-base" && [...bases, metaclass].find(isIt);
      if (unknown && !unknowns.has(unknown)) unknowns.set(unknown, doubt);
    }
  }
  return { vm, catalog, infos, modulesInUse, unknowns };
}

function describeSource({ scope, range, statement, written }: Creation, idOf: IdOf): ClassSource {
  const { source } = scope;
  const byArgument = new Map(written.map(({ argument }) => [argument, [] as ClassId[]]));
  for (const { argument, classes } of written) byArgument.get(argument)?.push(...classes.map(idOf));
  return {
    file: source.path,
    span: spanOf(source.parsed, range),
    nameSpan: spanOf(source.parsed, statement?.nameRange ?? range),
    ...(!statement && { isFromCall: true }),
    writtenBases: [...byArgument].map(([{ value, unpack }, ids]) => {
      const whole = { start: value.start - unpack.length, end: value.end };
      return { text: excerpt(source, whole), span: spanOf(source.parsed, whole), ids };
    }),
  };
}

function protocolKind(vm: Machine, cls: PyClass): ClassInfo["protocol"] {
  if (cls.facts?.protocol) return cls.facts.members["_is_runtime_protocol"] ? "runtime" : "static";
  if (!cls.isProtocol || !cls.creation) return undefined;
  const { statement, scope } = cls.creation;
  const isChecked = statement?.decorators.some((node) => {
    const value = dottedName(node) ? vm.evaluate(node, scope) : null;
    return value?.kind === "native" && value.name === "typing.runtime_checkable";
  });
  return isChecked ? "runtime" : "static";
}

/** An ABC's ancestors are read only from a module already in use, so that `list` fetches nothing. */
export function libraryRegistrations(
  { vm, modulesInUse }: DescribeContext,
  { facts }: PyClass,
): ClassId[][] | undefined {
  return facts?.registeredWith?.map((ref) => {
    const order = modulesInUse.has(ref.split(":")[0] ?? "")
      ? vm.classes.recorded(ref).mro
      : [{ ref }];
    return order.flatMap((cls) => cls.ref?.replace(":", ".") ?? []);
  });
}

/** The evaluator's places move with later edits. */
function pinned<Fact extends { place?: Place }>(fact: Fact): Fact {
  return fact.place ? { ...fact, place: { ...fact.place } } : fact;
}

function doubtsOn({ infos, unknowns }: DescribeContext, cls: PyClass, own: Doubt[]): Doubt[] {
  const unknown = unknowns.get(cls);
  if (unknown) return [unknown];
  // A module that gives a class new bases need not see the subclasses that this changes.
  const inherited = cls.bases
    .flatMap((base) => infos.get(base)?.doubts ?? [])
    .filter(({ kind }) => kind === "reassigned");
  return inherited.length > 0 ? distinctDoubts([...own, ...inherited]) : own;
}

/** The class without what it holds. */
export function describeOrder(context: DescribeContext, cls: PyClass): ClassInfo {
  const { vm, catalog, infos } = context;
  const idOf: IdOf = (other) => catalog.ids.get(other) ?? other.name;
  const { creation, failure } = cls;
  const isSource = isInProject(cls);
  const orders = new Map(cls.bases.map((base) => [idOf(base), infos.get(base)?.depthFirst]));
  const ancestors = depthFirst(cls.bases.map(idOf), (id) => orders.get(id) ?? [id]);
  const renamed = cls.renames?.get("__name__");
  const name = (renamed && !renamed.maybe && textOf(renamed.value)) || cls.name;
  return {
    id: idOf(cls),
    name,
    label: name,
    module: cls.module,
    qualname: cls.qualname,
    origin: isSource ? "source" : cls.origin === "unknown" ? "unknown" : "library",
    ...(cls.pack && { pack: cls.pack }),
    ...(creation && isSource && { source: describeSource(creation, idOf) }),
    ...(creation && !isSource && { place: placeOf(creation.scope.source, creation.range) }),
    bases: cls.bases.map(idOf),
    metaclass: idOf(metaclassOf(vm, cls)),
    mro: failure ? null : cls.mro.map(idOf),
    depthFirst: cls === vm.classes.object ? [] : [idOf(cls), ...ancestors],
    doubts: doubtsOn(context, cls, (catalog.patches.on(cls) ?? cls).doubts.map(pinned)),
    error: failure && {
      kind: failure.kind,
      message: errorText(failure.error),
      culprits: failure.culprits.map(idOf),
    },
    ...(cls.classic && { classic: true }),
    attributes: [],
  };
}

/** A variable that another module gives a new value is still the one that the class body defines. */
function withPatchNotes(
  describer: Describer,
  cls: PyClass,
  { members, notes }: Patched,
): Attribute[] {
  const attributes = describeAttributes(describer, cls, members);
  const originals = new Map(describeAttributes(describer, cls).map((one) => [one.name, one]));
  const noted = attributes.map((attribute) => {
    const [patch, original] = [notes.get(attribute.name), originals.get(attribute.name)];
    const span = attribute.kind === "variable" && original?.kind === "variable" && original.span;
    return patch ? { ...attribute, patch, ...(span && { span }) } : attribute;
  });
  return noted.sort(byLine);
}

export function describeClass(
  context: DescribeContext,
  describer: Describer,
  cls: PyClass,
): ClassInfo {
  const patched = context.catalog.patches.on(cls);
  const { abstracts, alterations, registeredWith, registrationUncertain } = patched ?? cls;
  const doc = docstringOf(cls.creation?.statement?.body ?? []);
  const protocol = protocolKind(context.vm, cls);
  const registrations = libraryRegistrations(context, cls);
  const registries = [...new Set(registeredWith)].flatMap(
    (one) => context.catalog.ids.get(one) ?? [],
  );
  return Object.assign(describeOrder(context, cls), {
    ...(doc && { doc }),
    ...(abstracts && { abstracts }),
    ...(alterations && { alterations: alterations.map(pinned) }),
    ...(registrationUncertain && { registrationUncertain }),
    ...(registeredWith && { registeredWith: registries }),
    ...(registrations && { libraryRegistrations: registrations }),
    ...(protocol && { protocol }),
    ...(cls.libraryFields && { fields: describeFields(cls.libraryFields, context.catalog.ids) }),
    attributes: patched
      ? withPatchNotes(describer, cls, patched)
      : describeAttributes(describer, cls),
  });
}
