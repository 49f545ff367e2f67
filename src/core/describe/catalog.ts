import { isInProject, metaclassOf } from "../evaluator/heap/hierarchy";
import { optionsOf } from "../evaluator/heap/paths";
import type { PyClass } from "../evaluator/heap/values";
import type { ModuleRecord } from "../evaluator/importing/evaluation";
import type { Machine } from "../evaluator/machine";
import type { ClassStatement } from "../syntax/tree";
import { assignIds, type Ids } from "./ids";
import type { Patches } from "./patches";

/** The classes that some files of the project make, with all that these import and mention. */
export interface Catalog {
  /** The modules of those files. */
  modules: readonly ModuleRecord[];
  patches: Patches;
  ids: Ids;
}

/** The classes, and every class that they mention. */
export function withMentioned(
  vm: Machine,
  patches: Patches,
  classes: Iterable<PyClass>,
): Set<PyClass> {
  const all = new Set(classes);
  const add = (other: PyClass): unknown => all.add(other);
  for (const cls of all) {
    cls.bases.forEach(add);
    for (const base of cls.creation?.written ?? []) base.classes.forEach(add);
    cls.failure?.culprits.forEach(add);
    patches.registriesOf(cls).forEach(add);
    if (cls.facts) cls.mro.forEach(add);
    add(metaclassOf(vm, cls));
  }
  return all;
}

/** A catalog that also has the classes nested in these, which it lacks for the search path. */
export function withNestedClasses(
  vm: Machine,
  catalog: Catalog,
  outer: Iterable<PyClass>,
): Catalog {
  const all = new Set(outer);
  for (const cls of all) {
    const nested = [...cls.members.values()].flatMap(({ value }) =>
      value.kind === "class" && value.qualname.startsWith(`${cls.qualname}.`) ? value : [],
    );
    for (const inner of withMentioned(vm, catalog.patches, nested)) all.add(inner);
  }
  return { ...catalog, ids: assignIds(new Set([...catalog.ids.keys(), ...all])) };
}

interface Yield {
  /** The project's classes that it makes outside calls, or keeps under a name. */
  standing: PyClass[];
  /** Those that it makes in calls. */
  provisional: PyClass[];
}

const yields = new WeakMap<ModuleRecord["classes"], Yield>();

function yieldOf(record: ModuleRecord): Yield {
  const known = yields.get(record.classes);
  if (known) return known;
  const bound = [...record.module.names.values()]
    .flatMap(({ value }) => optionsOf(value))
    .flatMap((one) => (one.kind === "class" ? one : one.kind === "failed" ? one.cls : []));
  const definite = record.classes.filter(({ creation }) => !creation?.provisional);
  const made = {
    standing: [...definite, ...bound].filter(isInProject),
    provisional: record.classes.filter(({ creation }) => creation?.provisional),
  };
  yields.set(record.classes, made);
  return made;
}

/**
 * The classes to show. One statement in a function can make many: those that something uses are
 * shown, and if there are none, the one that it makes from unknown arguments.
 */
export function classesToShow(
  vm: Machine,
  records: readonly ModuleRecord[],
  surveyed: readonly PyClass[],
  patches: Patches,
): Set<PyClass> {
  const isRegistered = (cls: PyClass): boolean => patches.registriesOf(cls).some(isInProject);
  const made = records.map(yieldOf);
  const shown = withMentioned(vm, patches, [
    ...made.flatMap(({ standing }) => standing),
    ...patches.registered().filter(isRegistered),
  ]);
  const statements = new Set<ClassStatement | null | undefined>([null, undefined]);
  for (const cls of shown) statements.add(cls.creation?.statement);
  const added = [...surveyed, ...made.flatMap(({ provisional }) => provisional)].filter(
    (cls) => isInProject(cls) && statements.size < statements.add(cls.creation?.statement).size,
  );
  for (const cls of withMentioned(vm, patches, added)) shown.add(cls);
  return shown;
}
