import { runChecks } from "../checks/runChecks";
import type { Analysis, AnalysisRequest } from "../model/analysis";
import { between, NO_PAUSE, type Pause } from "../model/pause";
import type { SearchFolder } from "../model/source";
import type { RecordingReader } from "../recorded/files";
import { outsideImports } from "../recorded/imports";
import { RecordingStore } from "../recorded/store";
import { analyzeProgram, MOST_FILES_WITH_OBJECTS, type Finished } from "./analyze";
import { DependencyCache, ParseCache } from "./parseCache";
import { editsBetween, withRedone } from "./preview";
import { rerun } from "./rerun";

/** The pipeline from text to classes and diagnostics, for both the app and the command line. */
export class Engine {
  private readonly cache = new ParseCache();
  private readonly dependencies = new DependencyCache();
  private readonly recordings: RecordingStore;
  /** The latest whole analysis, if it was of a large project. */
  private last: (Finished & { request: AnalysisRequest }) | null = null;

  constructor(readRecording: RecordingReader) {
    this.recordings = new RecordingStore(readRecording);
  }

  async analyze(
    request: AnalysisRequest,
    searchPath: readonly SearchFolder[] = [],
    pause: Pause = NO_PAUSE,
  ): Promise<Analysis> {
    const { files, dependencies = [], python } = request;
    const program = {
      files: await this.cache.parseAll(files, between(pause, 0, 0.25)),
      searchPath: this.dependencies.trees(dependencies, searchPath),
      recordings: this.recordings,
      python,
    };
    const finished = await this.recordings.supply(outsideImports(program.files), () =>
      analyzeProgram(program, between(pause, 0.25, 0.9)),
    );
    const diagnostics = await runChecks(finished.analysis, program.files, between(pause, 0.9, 1));
    const analysis = { ...finished.analysis, diagnostics };
    const isLarge = files.length > MOST_FILES_WITH_OBJECTS;
    this.last = isLarge ? { ...finished, analysis, request } : null;
    return analysis;
  }

  /** A quick answer to an edit of a large project, if it has one. `analyze` completes it. */
  async preview(request: AnalysisRequest): Promise<Analysis | null> {
    const { last } = this;
    const edits = last && editsBetween(last.request, request);
    if (!last || !edits) return null;
    if (edits.size === 0) return last.analysis;
    const parsed = await this.cache.parseAll(request.files, NO_PAUSE);
    const edited = new Map([...parsed].filter(([path]) => edits.has(path)));
    const redone = await this.recordings.supply(outsideImports(edited), () => rerun(last, edited));
    return redone && withRedone(last.analysis, redone, edits);
  }
}
