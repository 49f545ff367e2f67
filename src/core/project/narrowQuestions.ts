import { withNestedClasses, type Catalog } from "../describe/catalog";
import { bodyOf } from "../describe/uses/gather";
import { isInProject } from "../evaluator/heap/hierarchy";
import type { PyClass } from "../evaluator/heap/values";
import { homeOf, type ModuleRecord } from "../evaluator/importing/evaluation";
import { NO_CLASSES, type Analysis } from "../model/analysis";
import type { ClassId } from "../model/classes";
import type { Pause } from "../model/pause";
import { classAt } from "../queries/find/focus";
import { namesOfClass } from "../queries/find/narrow";
import { checked, withCalled, withHeirs, type Extent } from "./assemble";
import { Needs } from "./needs";
import type { Program } from "./program";
import { madeIn, sketchOfLines } from "./questions";
import { filesDefining, mayChangeOrders } from "./reach";
import type { ProjectText } from "./texts";

// Each question gives what the analysis of the whole project would, and runs only what it needs.
// The app asks none of them, so they are loaded on demand.

/** The classes that `choose` picks, once every file that could change them has run. */
async function settled(
  program: Program,
  needs: Needs,
  choose: (catalog: Catalog) => PyClass[],
): Promise<Omit<Extent, "modules">> {
  for (let catalog = await needs.catalog(); ;) {
    const classes = await withCalled(program, catalog, choose(catalog));
    needs.addReaching(classes, false);
    const wider = await needs.catalog();
    if (wider === catalog) return { catalog, classes };
    catalog = wider;
  }
}

function sourceClassesNamed({ ids }: Catalog, name: string): PyClass[] {
  const isNamed = ([cls, id]: [PyClass, ClassId]): boolean =>
    name.includes(cls.name) && isInProject(cls) && namesOfClass({ ...cls, id }).includes(name);
  return [...ids].filter(isNamed).map(([cls]) => cls);
}

/** Only the files that may change a class's container through `self` can show it to be shared. */
function changeContainers(
  files: readonly ProjectText[],
  classes: Iterable<PyClass>,
): ProjectText[] {
  const names = [...classes].flatMap((cls) => [...(bodyOf(cls)?.containers.keys() ?? [])]);
  if (names.length === 0) return [];
  const change = new RegExp(`\\.(?:${names.join("|")})\\s*(?:\\[|\\S=|\\.(?!copy|get\\b)\\w+\\()`);
  return files.filter(({ text }) => change.test(text));
}

export interface AroundOptions {
  withDiagnostics: boolean;
  /** Also describes the nested classes of the search path's classes. */
  withNested?: boolean;
}

export async function classesAround(
  program: Program,
  name: string,
  { withDiagnostics, withNested }: AroundOptions,
  pause: Pause,
): Promise<Analysis> {
  const needs = new Needs(program, pause);
  needs.add((files) => filesDefining(files, name.replace(/^.*\.|#\d+$/g, "")));
  const choose = (catalog: Catalog): PyClass[] => sourceClassesNamed(catalog, name);
  if (choose(await needs.catalog()).length === 0) needs.addEverything();
  const { catalog, classes } = await settled(program, needs, choose);
  if (withDiagnostics) return withFindings(program, needs, classes, pause);
  const shown = withNested ? withNestedClasses(program.vm, catalog, classes) : catalog;
  const wanted = withNested ? await withCalled(program, shown, [...classes]) : classes;
  const described = await program.descriptions.describe(shown, wanted, "attributes", pause);
  return { ...NO_CLASSES, classes: described };
}

/** Subclasses can explain a finding away, or show a class to be hashed. They are run only then. */
async function withFindings(
  program: Program,
  needs: Needs,
  kept: ReadonlySet<PyClass>,
  pause: Pause,
): Promise<Analysis> {
  const own = [...kept].filter(isInProject);
  const homes = new Set(own.map(homeOf));
  const check = async (): Promise<Analysis> => {
    const catalog = await needs.catalog();
    const classes = await withCalled(program, catalog, [...kept, ...withHeirs(catalog, own)]);
    const modules = catalog.modules.filter((record) => needs.isWhole || homes.has(record));
    return checked(program, { catalog, classes, modules }, pause);
  };
  needs.add((files) => changeContainers(files, own));
  const first = await check();
  if (needs.isWhole) return first;
  const { ids } = await needs.catalog();
  const keptIds = new Set(own.map((cls) => ids.get(cls)));
  const hasFinding = first.diagnostics.some(({ classId }) => keptIds.has(classId));
  if (!hasFinding && !own.some(({ members }) => members.has("__eq__"))) return first;
  needs.addReaching(own, true);
  return check();
}

export interface LineOptions {
  path: string;
  line: number;
  /** For "order", the attributes may lack what other files do to them. */
  wanted: "order" | "heirs";
}

export async function classesAtLine(
  program: Program,
  { path, line, wanted }: LineOptions,
  pause: Pause,
): Promise<Analysis> {
  const sketch = await sketchOfLines(program, path, { first: line, last: line });
  const wantsHeirs = wanted === "heirs";
  if (!wantsHeirs && !program.files.all.some(mayChangeOrders)) return sketch;
  const needs = new Needs(program, pause);
  needs.add((files) => files.filter((file) => file.path === path));
  const name = classAt(sketch.classes, { file: path, line, column: 1 })?.qualname;
  if (name === undefined) return NO_CLASSES;
  const own = (catalog: Catalog): PyClass[] =>
    madeIn(catalog, path).filter(({ qualname }) => qualname === name);
  if (wantsHeirs) needs.addReaching(own(await needs.catalog()), true);
  const { catalog, classes } = await settled(program, needs, (all) =>
    wantsHeirs ? withHeirs(all, own(all)) : own(all),
  );
  const described = await program.descriptions.describe(catalog, classes, "attributes", pause);
  return { ...NO_CLASSES, classes: described };
}

/** A finding in a file is about a class that it makes or uses, or about one below those that it makes. */
export async function diagnosticsOfFile(
  program: Program,
  path: string,
  pause: Pause,
): Promise<Analysis> {
  const needs = new Needs(program, pause);
  needs.add((files) => files.filter((file) => file.path === path));
  const isHere = ({ file }: ModuleRecord): boolean => file.path === path;
  const madeHere = (catalog: Catalog): PyClass[] => madeIn(catalog, path);
  const usedHere = ({ ids, modules }: Catalog): PyClass[] =>
    modules
      .filter(isHere)
      .map((record) => program.studies.usesIn(record))
      .flatMap(({ instantiations, operations }) => [...instantiations, ...operations])
      .flatMap(({ cls }) => (ids.has(cls) ? cls : []));

  needs.addReaching(madeHere(await needs.catalog()), true);
  const extent = await settled(program, needs, (catalog) => [
    ...withHeirs(catalog, madeHere(catalog)),
    ...usedHere(catalog),
  ]);
  const modules = extent.catalog.modules.filter(isHere);
  const analysis = await checked(program, { ...extent, modules }, pause);
  return { ...analysis, diagnostics: analysis.diagnostics.filter(({ file }) => file === path) };
}
