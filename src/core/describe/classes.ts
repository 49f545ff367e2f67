import { metaclassOf } from "../evaluator/heap/hierarchy";
import { errorText, type Creation, type PyClass } from "../evaluator/heap/values";
import type { Machine } from "../evaluator/machine";
import type { ClassId, ClassInfo, ClassSource } from "../model/classes";
import { mapWithPauses, type Pause } from "../model/pause";
import { depthFirst } from "../mro/depthFirst";
import { docstringOf, excerpt, placeOf } from "../syntax/sourceText";
import { dottedName, spanOf } from "../syntax/walk";
import { describeAttributes } from "./attributes";

type Ids = ReadonlyMap<PyClass, ClassId>;
export type IdOf = (cls: PyClass) => ClassId;

function projectCreation({ creation }: PyClass): Creation | undefined {
  return creation?.scope.source.inProject ? creation : undefined;
}

/** By file and line. A class that a call makes comes before the statement on the same line. */
function inSourceOrder(classes: Iterable<PyClass>): PyClass[] {
  const rows = [...classes].flatMap((cls) => {
    const { scope, range, statement } = projectCreation(cls) ?? {};
    if (!scope || !range) return [];
    const rank = 2 * spanOf(scope.source.parsed, range).line + (statement ? 1 : 0);
    return [{ cls, path: scope.source.path, rank }];
  });
  rows.sort((a, b) => (a.path === b.path ? a.rank - b.rank : a.path < b.path ? -1 : 1));
  return rows.map(({ cls }) => cls);
}

function assignIds(classes: readonly PyClass[], known: Ids): Ids {
  const ids = new Map(known);
  const taken = new Set(known.values());
  const counts = new Map<string, number>();
  // The built-in classes go first, as code elsewhere knows their ids.
  for (const cls of [...classes.filter(({ ref }) => ref?.startsWith("builtins:")), ...classes]) {
    if (ids.has(cls)) continue;
    const dotted = cls.module ? `${cls.module}.${cls.qualname}` : cls.qualname;
    const stem = cls.origin === "unknown" ? `?${dotted}` : dotted;
    const numbered = (count: number): ClassId => (count === 1 ? stem : `${stem}#${count}`);
    let count = (counts.get(stem) ?? 0) + 1;
    while (taken.has(numbered(count))) count++;
    counts.set(stem, count);
    ids.set(cls, numbered(count));
  }
  return ids;
}

function describeSource({ scope, range, statement, written }: Creation, idOf: IdOf): ClassSource {
  const { source } = scope;
  const byArgument = new Map(written.map(({ argument }) => [argument, [] as ClassId[]]));
  for (const { argument, classes } of written) byArgument.get(argument)?.push(...classes.map(idOf));
  return {
    file: source.path,
    span: spanOf(source.parsed, range),
    nameSpan: spanOf(source.parsed, statement?.nameRange ?? range),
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
function registrationOrder(vm: Machine, ref: string, modulesInUse: ReadonlySet<string>): ClassId[] {
  const order = modulesInUse.has(ref.split(":")[0] ?? "")
    ? vm.classes.recorded(ref).mro
    : [{ ref }];
  return order.flatMap((cls) => cls.ref?.replace(":", ".") ?? []);
}

function depthFirstOrders(vm: Machine, classes: readonly PyClass[]): Map<PyClass, PyClass[]> {
  const orders = new Map<PyClass, PyClass[]>([[vm.classes.object, []]]);
  // A base's order is shorter than its subclass's, so this meets the bases first.
  for (const cls of classes.toSorted((a, b) => a.mro.length - b.mro.length)) {
    if (orders.has(cls)) continue;
    orders.set(cls, [cls, ...depthFirst(cls.bases, (base) => orders.get(base) ?? [base])]);
  }
  return orders;
}

/** Those that are `known` keep their ids, and are not described again. */
export async function describeClasses(
  vm: Machine,
  shown: ReadonlySet<PyClass>,
  pause: Pause,
  known: Ids = new Map(),
): Promise<{ classes: Map<ClassId, ClassInfo>; idOf: IdOf; sourceClasses: PyClass[] }> {
  const sourceClasses = inSourceOrder(shown);
  const ordered = [...new Set([...sourceClasses, ...shown])];
  const ids = assignIds(ordered, known);
  const idOf: IdOf = (cls) => ids.get(cls) ?? cls.name;
  const orders = depthFirstOrders(vm, ordered);

  const modulesInUse = new Set(ordered.flatMap(({ ref }) => ref?.split(":")[0] ?? []));
  const describer = { vm, shownId: (cls: PyClass) => ids.get(cls) };
  const describe = (cls: PyClass): ClassInfo => {
    const creation = projectCreation(cls);
    const doc = docstringOf(cls.creation?.statement?.body ?? []);
    const { failure, altered } = cls;
    const protocol = protocolKind(vm, cls);
    const libraryRegistrations = cls.facts?.registeredWith?.map((ref) =>
      registrationOrder(vm, ref, modulesInUse),
    );
    return {
      id: idOf(cls),
      name: cls.name,
      module: cls.module,
      qualname: cls.qualname,
      origin: creation ? "source" : cls.origin === "unknown" ? "unknown" : "library",
      ...(creation && { source: describeSource(creation, idOf) }),
      ...(!creation &&
        cls.creation && { place: placeOf(cls.creation.scope.source, cls.creation.range) }),
      ...(doc && { doc }),
      bases: cls.bases.map(idOf),
      metaclass: idOf(metaclassOf(vm, cls)),
      mro: failure ? null : cls.mro.map(idOf),
      depthFirst: (orders.get(cls) ?? []).map(idOf),
      doubts: cls.doubts,
      error: failure && {
        kind: failure.kind,
        message: errorText(failure.error),
        culprits: failure.culprits.map(idOf),
      },
      ...(cls.classic && { classic: true }),
      ...(altered && { altered }),
      ...(cls.registrationUncertain && { registrationUncertain: true }),
      ...(cls.registeredWith && { registeredWith: [...new Set(cls.registeredWith)].map(idOf) }),
      ...(libraryRegistrations && { libraryRegistrations }),
      ...(protocol && { protocol }),
      attributes: describeAttributes(describer, cls),
    };
  };
  const infos = await mapWithPauses(
    ordered.filter((cls) => !known.has(cls)),
    pause,
    describe,
  );
  const classes = new Map(infos.map((info) => [info.id, info]));
  return { classes, idOf, sourceClasses };
}
