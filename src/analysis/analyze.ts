import type { Analysis } from "../model/analysis";
import type { Library } from "../model/library";
import type { PythonVersion } from "../model/source";
import type { ParsedFile } from "../model/syntax";
import type { PyClass, PyModule } from "./core/values";
import { describeClasses } from "./describe/classes";
import { classDiagnostics, syntaxDiagnostics } from "./describe/diagnostics";
import { gatherFacts } from "./facts/gather";
import { Interpreter } from "./interpreter";
import { Finder } from "./modules/finder";
import type { SourceTree } from "./modules/folders";
import { describeTimeline } from "./objects/timelines";
import { classesToShow } from "./survey";

export interface Program {
  files: ReadonlyMap<string, ParsedFile>;
  searchPath: readonly SourceTree[];
  library: Library;
  python: PythonVersion;
}

interface Run {
  vm: Interpreter;
  modules: PyModule[];
}

const MOST_RETRIES = 2;
/** Following every instance would slow a large project down, for objects that nobody looks at. */
const MOST_FILES_WITH_OBJECTS = 100;

/** An import cycle can work from one end only, so one that breaks is entered again from the other. */
function runProgram({ files, searchPath, library, python }: Program): Run {
  const finder = new Finder(files, searchPath, library);
  const paths = [...files.keys()].sort();
  const isSnippet = paths.length === 1 && !paths[0]?.includes("/");
  const runFrom = (entries: Iterable<string>): Run => {
    const vm = new Interpreter(
      python,
      finder,
      library,
      isSnippet,
      paths.length <= MOST_FILES_WITH_OBJECTS,
    );
    return {
      vm,
      modules: [...new Set([...entries, ...paths])].map((path) => vm.modules.loadFile(path)),
    };
  };
  const brokenBases = ({ vm }: Run): number =>
    vm.classes.made.filter(({ doubts }) => doubts.some((doubt) => doubt.includes("import cycle")))
      .length;

  let best = runFrom([]);
  let entries: string[] = [];
  for (let retry = 0; retry < MOST_RETRIES && brokenBases(best) > 0; retry++) {
    entries = [...best.vm.modules.cycleEntries, ...entries];
    const next = runFrom(entries);
    if (brokenBases(next) >= brokenBases(best)) break;
    best = next;
  }
  return best;
}

export function analyzeProgram(program: Program): Analysis {
  const { vm, modules } = runProgram(program);
  const shown = classesToShow(vm, modules);
  const { classes, idOf, sourceClasses } = describeClasses(vm, shown);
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
  return {
    classes,
    diagnostics,
    timelines,
    facts: gatherFacts(vm, program.library, modules, shownIds),
  };
}
