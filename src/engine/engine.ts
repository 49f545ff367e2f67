import { analyzeProgram } from "../analysis/analyze";
import type { LibraryReader } from "../library/files";
import { outsideImports } from "../library/imports";
import { RecordedLibrary } from "../library/library";
import type { Analysis, AnalysisRequest } from "../model/analysis";
import type { Diagnostic } from "../model/diagnostics";
import type { SearchFolder } from "../model/source";
import { ordersDiffer } from "../query/checks/ordersDiffer";
import { DependencyCache, ParseCache } from "./parseCache";

function byPlace(a: Diagnostic, b: Diagnostic): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** The pipeline from text to classes and diagnostics, for both the app and the command line. */
export class Engine {
  private readonly cache = new ParseCache();
  private readonly dependencies = new DependencyCache();
  private readonly library: RecordedLibrary;

  constructor(readLibrary: LibraryReader) {
    this.library = new RecordedLibrary(readLibrary);
  }

  async analyze(
    { files, dependencies = [], python }: AnalysisRequest,
    searchPath: readonly SearchFolder[] = [],
  ): Promise<Analysis> {
    const program = {
      files: this.cache.parseAll(files),
      searchPath: this.dependencies.trees(dependencies, searchPath),
      library: this.library,
      python,
    };
    const { classes, diagnostics } = await this.library.supply(outsideImports(program.files), () =>
      analyzeProgram(program),
    );
    return { classes, diagnostics: [...diagnostics, ...ordersDiffer(classes)].sort(byPlace) };
  }
}
