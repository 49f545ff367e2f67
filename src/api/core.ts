import type { Analysis, AnalysisRequest } from "../core/model/analysis";
import type { Pause } from "../core/model/pause";
import type { SearchFolder } from "../core/model/source";
import { Engine } from "../core/project/engine";
import { readRecording } from "./recordings";

/** All that the API asks of the engine. Each answer is in the engine's own paths and lines. */
export class Core {
  private readonly engine = new Engine(readRecording);
  private request: AnalysisRequest = { files: [], python: 3 };
  private searchPath: readonly SearchFolder[] = [];
  private latest: Analysis | null = null;

  /** Called again after each edit. A file that has not changed is the same object. */
  load(request: AnalysisRequest, searchPath: readonly SearchFolder[]): void {
    this.request = request;
    this.searchPath = searchPath;
    this.latest = null;
  }

  async analysis(pause: Pause): Promise<Analysis> {
    return (this.latest ??= await this.engine.analyze(this.request, this.searchPath, pause));
  }

  /** Every class. It may lack attributes, facts and diagnostics. */
  orders(pause: Pause): Promise<Analysis> {
    return this.analysis(pause);
  }

  /** At least each source class that `name` can mean, with all that it builds on or calls. */
  around(_name: string, _options: { withDiagnostics: boolean }, pause: Pause): Promise<Analysis> {
    return this.analysis(pause);
  }

  /** An analysis whose diagnostics are those of one file. */
  async diagnosticsOf(path: string, pause: Pause): Promise<Analysis> {
    const whole = await this.analysis(pause);
    return { ...whole, diagnostics: whole.diagnostics.filter(({ file }) => file === path) };
  }
}
