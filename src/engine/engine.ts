import { analyzeProgram } from "../analysis/analyze";
import type { LibraryReader } from "../library/files";
import { outsideImports } from "../library/imports";
import { RecordedLibrary } from "../library/library";
import type { Analysis, AnalysisRequest } from "../model/analysis";
import type { SearchFolder } from "../model/source";
import { runChecks } from "../query/checks/runChecks";
import { DependencyCache, ParseCache } from "./parseCache";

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
    const analysis = await this.library.supply(outsideImports(program.files), () =>
      analyzeProgram(program),
    );
    return { ...analysis, diagnostics: runChecks(analysis, program.files) };
  }
}
