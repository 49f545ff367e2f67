import { describeClasses } from "../describe/classes";
import { classDiagnostics, syntaxDiagnostics } from "../describe/diagnostics";
import { describeTimeline } from "../describe/timelines";
import { gatherFacts } from "../describe/uses/gather";
import type { PyClass, PyModule } from "../evaluator/heap/values";
import { Interpreter } from "../evaluator/interpreter";
import type { Analysis } from "../model/analysis";
import type { ClassId } from "../model/classes";
import { between, mapWithPauses, type Pause } from "../model/pause";
import type { PythonVersion } from "../model/source";
import { Finder } from "../modules/finder";
import type { SourceTree } from "../modules/folders";
import { PLUGINS } from "../plugins/all";
import type { Recordings } from "../recorded/format";
import type { ParsedFile } from "../syntax/tree";
import { classesToShow } from "./survey";

export interface Program {
  files: ReadonlyMap<string, ParsedFile>;
  searchPath: readonly SourceTree[];
  recordings: Recordings;
  python: PythonVersion;
}

interface Run {
  vm: Interpreter;
  modules: PyModule[];
}

/** An analysis, with what it takes to run one of its files again. */
export interface Finished {
  analysis: Analysis;
  vm: Interpreter;
  ids: ReadonlyMap<PyClass, ClassId>;
}

const MOST_RETRIES = 2;
/** Following every instance would slow a large project down, for objects that nobody looks at. */
export const MOST_FILES_WITH_OBJECTS = 100;

/** An import cycle can work from one end only, so one that breaks is entered again from the other. */
async function runProgram(program: Program, pause: Pause): Promise<Run> {
  const { files, searchPath, recordings, python } = program;
  const finder = new Finder(files, searchPath, recordings);
  const paths = [...files.keys()].sort();
  const isSnippet = paths.length === 1 && !paths[0]?.includes("/");
  const runFrom = async (entries: Iterable<string>): Promise<Run> => {
    const vm = new Interpreter(
      python,
      finder,
      recordings,
      PLUGINS,
      isSnippet,
      paths.length <= MOST_FILES_WITH_OBJECTS,
    );
    const ordered = [...new Set([...entries, ...paths])];
    const modules = await mapWithPauses(ordered, pause, (path) => vm.modules.loadFile(path));
    return { vm, modules };
  };
  const brokenBases = ({ vm }: Run): number =>
    vm.classes.made.filter(({ doubts }) =>
      doubts.some((doubt) => doubt.kind === "unknown-base" && doubt.reason.kind === "import-cycle"),
    ).length;

  let best = await runFrom([]);
  let entries: string[] = [];
  for (let retry = 0; retry < MOST_RETRIES && brokenBases(best) > 0; retry++) {
    entries = [...best.vm.modules.cycleEntries, ...entries];
    const next = await runFrom(entries);
    if (brokenBases(next) >= brokenBases(best)) break;
    best = next;
  }
  return best;
}

export async function analyzeProgram(program: Program, pause: Pause): Promise<Finished> {
  const { vm, modules } = await runProgram(program, between(pause, 0, 0.45));
  const shown = classesToShow(vm, modules);
  const { classes, idOf, sourceClasses } = await describeClasses(
    vm,
    shown,
    between(pause, 0.45, 0.7),
  );
  const diagnostics = [
    ...[...program.files].flatMap(([path, parsed]) =>
      syntaxDiagnostics(path, parsed, program.python),
    ),
    ...sourceClasses.flatMap((cls) => classDiagnostics(cls, idOf)),
  ];
  const shownIds = new Map([...shown].map((cls) => [cls, idOf(cls)]));
  const describer = { vm, shownId: (cls: PyClass) => shownIds.get(cls) };
  const timelines = vm.recorders
    .filter(({ snapshots }) => snapshots.length > 0)
    .map((recorder) => describeTimeline(describer, recorder));
  const facts = await gatherFacts(
    vm,
    program.recordings,
    modules,
    shownIds,
    between(pause, 0.7, 1),
  );
  return { analysis: { classes, diagnostics, timelines, facts }, vm, ids: shownIds };
}
