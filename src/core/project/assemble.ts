import { runChecks } from "../checks/runChecks";
import { withMentioned, type Catalog } from "../describe/catalog";
import { circularImport } from "../describe/circularImport";
import { classDiagnostics, syntaxDiagnostics } from "../describe/diagnostics";
import { describeTimeline } from "../describe/timelines";
import { gatherFacts } from "../describe/uses/gather";
import { relationsOf } from "../describe/uses/relations";
import { isInProject } from "../evaluator/heap/hierarchy";
import type { PyClass } from "../evaluator/heap/values";
import type { ModuleRecord } from "../evaluator/importing/evaluation";
import type { Analysis } from "../model/analysis";
import { between, mapWithPauses, NO_PAUSE, type Pause } from "../model/pause";
import { labelsAmong } from "../queries/find/namesakes";
import type { Program } from "./program";

/** The part of a project that an answer is about. */
export interface Extent {
  catalog: Catalog;
  /** With all that they mention. */
  classes: ReadonlySet<PyClass>;
  /** The modules whose problems are wanted even where those are about no class. */
  modules: readonly ModuleRecord[];
}

/** The classes, with all that they mention and all that their methods call by name. */
export async function withCalled(
  { vm, descriptions }: Program,
  catalog: Catalog,
  start: readonly PyClass[],
): Promise<Set<PyClass>> {
  for (let classes = withMentioned(vm, catalog.patches, start); ;) {
    await descriptions.describe(catalog, classes, "attributes", NO_PAUSE);
    const named = [...classes].flatMap((cls) => descriptions.namedBy(cls));
    if (named.every((cls) => classes.has(cls))) return classes;
    classes = withMentioned(vm, catalog.patches, [...classes, ...named]);
  }
}

/** The classes and all below them. */
export function withHeirs({ ids }: Catalog, classes: Iterable<PyClass>): PyClass[] {
  const roots = new Set(classes);
  return [...ids.keys()].filter(({ mro }) => mro.some((ancestor) => roots.has(ancestor)));
}

/** Describes the classes, and runs the checks on them. */
export async function checked(
  { vm, files, descriptions, studies }: Program,
  { catalog, classes: wanted, modules }: Extent,
  pause: Pause,
): Promise<Analysis> {
  const classes = await descriptions.describe(
    catalog,
    wanted,
    "attributes",
    between(pause, 0, 0.4),
  );
  const ids = new Map([...catalog.ids].filter(([cls]) => wanted.has(cls)));
  const uses = await mapWithPauses(catalog.modules, between(pause, 0.4, 0.8), (record) =>
    studies.usesIn(record),
  );
  const ownUses = modules.map((record) => studies.usesIn(record));
  const labeller = (among: PyClass[]): ((cls: PyClass) => string) => {
    const labels = labelsAmong(
      classes,
      among.map((cls) => ids.get(cls)),
    );
    return (cls) => labels.get(ids.get(cls) ?? "") ?? cls.name;
  };
  const diagnostics = [
    ...modules.flatMap(({ module: { source } }) =>
      source ? syntaxDiagnostics(source.path, source.parsed, vm.python) : [],
    ),
    ...modules.flatMap(circularImport),
    ...[...ids].flatMap(([cls, id]) =>
      isInProject(cls) ? classDiagnostics(cls, id, labeller) : [],
    ),
  ];
  const facts = { ...gatherFacts(uses, ownUses, ids), relations: [] };
  const analysis = { classes, diagnostics, facts, timelines: [] };
  const sources = { get: (path: string) => files.get(path)?.parsed };
  return { ...analysis, diagnostics: await runChecks(analysis, sources, between(pause, 0.8, 1)) };
}

/** Adds what only the pictures show: the classes' parts, and the objects. */
export function withPictures(
  { vm, studies }: Program,
  catalog: Catalog,
  analysis: Analysis,
): Analysis {
  const { ids, modules } = catalog;
  const relations = relationsOf(ids, (cls) => studies.partsOf(cls));
  const describer = { vm, shownId: (cls: PyClass) => ids.get(cls) };
  const timelines = modules.flatMap(({ timeline }) =>
    timeline?.snapshots.length ? vm.records.once(() => describeTimeline(describer, timeline)) : [],
  );
  return { ...analysis, timelines, facts: { ...analysis.facts, relations } };
}
