import { dequal } from "dequal";
import { LibraryWanted, PluginShelf } from "../evaluator/extension/shelf";
import type { Analysis, AnalysisRequest } from "../model/analysis";
import { isFacts } from "../model/factsFiles";
import { loadersAmong } from "../model/loaders";
import { between, mapWithPauses, NO_PAUSE } from "../model/pause";
import type { Lines, SearchFolder, SourceFile } from "../model/source";
import { stubsAmong } from "../modules/stubs";
import { LIBRARIES, ownLibraries } from "../plugins/all";
import type { RecordingReader } from "../recorded/files";
import { GivenFacts } from "../recorded/given";
import { outsideImports } from "../recorded/imports";
import { RecordingStore } from "../recorded/store";
import { withPictures } from "./assemble";
import type { AroundOptions, LineOptions } from "./narrowQuestions";
import { MOST_FILES_WITH_OBJECTS, Program, type Environment } from "./program";
import { allClasses, allOrders, sketchOfLines, wholeAnalysis } from "./questions";
import { outsideTrees, ProjectText, ProjectTexts } from "./texts";

/**
 * Holds the files and answers questions about them. It parses and runs only what a question needs,
 * and keeps that until an edit reaches it. One question is asked at a time.
 */
export class Project {
  private readonly files = new ProjectTexts();
  private readonly plugins = new PluginShelf(LIBRARIES);
  private readonly recordings: RecordingStore;
  private dependencies: readonly SourceFile[] = [];
  /** The facts files that the recordings hold. */
  private facts: readonly SourceFile[] = [];
  private folders: readonly SearchFolder[] = [];
  private environment: Environment;
  private program: Program | null = null;
  /** That of the recordings, when the program last ran. */
  private revision = 0;

  constructor(readRecording: RecordingReader, { isTerse = false } = {}) {
    this.recordings = new RecordingStore(readRecording);
    const { recordings, plugins } = this;
    this.environment = { searchPath: [], stubs: [], recordings, plugins, python: 3, isTerse };
  }

  /** Takes the project as it is now. The search path's folders are taken not to change. */
  load(
    { files, dependencies = [], python }: AnalysisRequest,
    folders: readonly SearchFolder[] = [],
  ): void {
    const edited = this.files.replace(files);
    const isSameOutside =
      dequal(dependencies, this.dependencies) &&
      folders.length === this.folders.length &&
      folders.every((folder, index) => folder === this.folders[index]);
    if (!isSameOutside || python !== this.environment.python) {
      const searchPath = outsideTrees(dependencies, folders);
      this.plugins.configure(ownLibraries(loadersAmong(dependencies)));
      const stubs = stubsAmong(dependencies).map(
        ({ path, text }) => new ProjectText(path, text, () => {}),
      );
      this.environment = { ...this.environment, searchPath, stubs, python };
      [this.dependencies, this.folders, this.program] = [dependencies, folders, null];
    }
    const { program } = this;
    // If the edits cannot be read, what was known before them must not be used again.
    this.program = null;
    if (edited && program?.absorb(edited)) this.program = program;
  }

  /** From now on, attributes have their signatures and docstrings. */
  stopBeingTerse(): void {
    if (!this.environment.isTerse) return;
    [this.environment, this.program] = [{ ...this.environment, isTerse: false }, null];
  }

  /** Every class with its attributes, and every problem. */
  analysis(pause = NO_PAUSE): Promise<Analysis> {
    return this.ask((program) => wholeAnalysis(program, pause));
  }

  /** The same, with the parts and the objects that pictures show. */
  async illustrated(pause = NO_PAUSE): Promise<Analysis> {
    const { all } = this.files;
    await mapWithPauses(all, between(pause, 0, 0.15), ({ parsed }) => parsed);
    // Where recorded facts arrive late, fetching the likely ones first saves running the code twice.
    return this.ask(async (program) => {
      const analysis = await wholeAnalysis(program, between(pause, 0.15, 1));
      return withPictures(program, await program.everything(pause), analysis);
    }, outsideImports(all));
  }

  /** Every class with its attributes, and no problems but plain syntax errors. */
  classes(pause = NO_PAUSE): Promise<Analysis> {
    return this.ask((program) => allClasses(program, pause));
  }

  /** Every class, without attributes or problems. */
  orders(pause = NO_PAUSE): Promise<Analysis> {
    return this.ask((program) => allOrders(program, pause));
  }

  /** At least the source classes that `name` can mean, and all that they build on or call. */
  async around(name: string, options: AroundOptions, pause = NO_PAUSE): Promise<Analysis> {
    const { classesAround } = await import("./narrowQuestions");
    return this.ask((program) => classesAround(program, name, options, pause));
  }

  /** At least the classes whose statements hold a line, all that they mention, and maybe their heirs. */
  async at(line: LineOptions, pause = NO_PAUSE): Promise<Analysis> {
    const { classesAtLine } = await import("./narrowQuestions");
    return this.ask((program) => classesAtLine(program, line, pause));
  }

  /** One file's problems, with the classes that they are about. */
  async diagnosticsOf(path: string, pause = NO_PAUSE): Promise<Analysis> {
    const { diagnosticsOfFile } = await import("./narrowQuestions");
    return this.ask((program) => diagnosticsOfFile(program, path, pause));
  }

  /** The classes on some lines and all that they mention, soon, and without what other files do to them. */
  sketchOf(path: string, lines: Lines): Promise<Analysis> {
    return this.ask((program) => sketchOfLines(program, path, lines));
  }

  /** The paths of the files that have been run, and not edited since. */
  evaluated(): string[] {
    const pending = new Set(this.program?.pending() ?? this.files.all);
    return this.files.all.flatMap((file) => (pending.has(file) ? [] : file.path));
  }

  private async readFacts(): Promise<void> {
    const facts = this.dependencies.filter(isFacts);
    if (dequal(facts, this.facts)) return;
    const { readFactsFile } = await import("../recorded/factsFile");
    this.recordings.given = new GivenFacts(facts.map(readFactsFile));
    this.facts = facts;
  }

  private async loadSplicing(): Promise<void> {
    if (this.environment.spliceInto || this.files.all.length <= MOST_FILES_WITH_OBJECTS) return;
    const { spliceInto } = await import("../evaluator/importing/splices/apply");
    this.environment = { ...this.environment, spliceInto };
  }

  private async ask(
    question: (program: Program) => Promise<Analysis>,
    expected: readonly string[] = [],
  ): Promise<Analysis> {
    await this.readFacts();
    await this.loadSplicing();
    return this.recordings.supply(expected, () => {
      if (this.revision !== this.recordings.revision) this.program = null;
      this.revision = this.recordings.revision;
      return this.withPlugins(question);
    });
  }

  /** A lone file is quick to run again, so it alone waits until it is seen to need a plugin. */
  private async withPlugins(question: (program: Program) => Promise<Analysis>): Promise<Analysis> {
    const isLone = this.files.all.length + this.dependencies.length + this.folders.length <= 1;
    for (let wanted = isLone ? [] : this.plugins.absent; ;) {
      if (wanted.length > 0) {
        this.program = null;
        await this.plugins.load(wanted);
      }
      try {
        return await question((this.program ??= new Program(this.files, this.environment)));
      } catch (error) {
        if (!(error instanceof LibraryWanted)) throw error;
        wanted = [error.library];
      }
    }
  }
}
