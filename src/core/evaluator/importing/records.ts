import type { ModuleFile } from "../../modules/finder";
import type { ParsedFile } from "../../syntax/tree";
import { isFinished, setEntry } from "../heap/journal";
import type { Paths } from "../heap/paths";
import type { PyModule } from "../heap/values";
import { settleCycle } from "./cycles";
import { Evaluation, ModuleRecord, withImports, withReaders } from "./evaluation";

/** Each level costs stack. CPython gives up at about the same depth. */
const DEEPEST_IMPORT = 150;

/** Abandons the imports under way, so that a module far down can be run first. */
class TooDeep extends Error {
  constructor(readonly file: ModuleFile) {
    super();
  }
}

export interface ModuleRunner {
  /** Runs work with the evaluator's state set aside. */
  afresh<Result>(work: () => Result): Result;
  /** Whether the code that runs now may never really run. */
  isUnsure(): boolean;
  /** Runs the module's code into the record. */
  run(record: ModuleRecord): void;
  /** Told of each evaluation whose result no longer holds. */
  forget(evaluation: Evaluation): void;
}

/** Runs each module once, as if nothing but its own imports had run before, and keeps its record. */
export class ModuleRecords {
  current: Evaluation;
  private readonly records = new Map<ModuleFile, ModuleRecord>();
  /** The modules that are running, and those in a cycle with one of them, in the order of starting. */
  private readonly unsettled: ModuleRecord[] = [];
  /** The modules that are waiting for one far down their imports to be run first. */
  private postponed: ModuleFile[] = [];
  private depth = 0;

  constructor(
    private readonly paths: Paths,
    private readonly runner: ModuleRunner,
  ) {
    this.current = new Evaluation(paths.journal, true);
  }

  has(file: ModuleFile): boolean {
    return this.records.has(file);
  }

  /** A new evaluation that sees what a module saw when it ended. */
  after(record: ModuleRecord): Evaluation {
    const evaluation = new Evaluation(this.paths.journal);
    evaluation.read(record);
    return evaluation;
  }

  /** A new evaluation that sees each module as it made itself, and rests on the given ones. */
  aside(...records: (ModuleRecord | null)[]): Evaluation {
    const evaluation = new Evaluation(this.paths.journal, true);
    for (const record of records) if (record) evaluation.read(record);
    return evaluation;
  }

  /** For work whose result is not kept. */
  once<Result>(work: () => Result): Result {
    const evaluation = this.aside();
    try {
      return this.within(evaluation, work);
    } finally {
      this.discard([evaluation]);
    }
  }

  /** Makes `evaluation` the one that owns what is made and is charged with what is read. */
  within<Result>(evaluation: Evaluation, work: () => Result): Result {
    const outer = this.current;
    this.switchTo(evaluation);
    try {
      return this.paths.outside(() => this.runner.afresh(work));
    } finally {
      evaluation.isRunning = false;
      this.switchTo(outer);
    }
  }

  /** The record of a file, which is run first if need be. */
  obtain(file: ModuleFile): ModuleRecord {
    return (
      this.records.get(file) ?? (this.depth > 0 ? this.start(file) : this.startOutermost(file))
    );
  }

  /** Imports a file into the current evaluation. */
  import(file: ModuleFile): ModuleRecord {
    // Also when it has run already, or the order of the imports would depend on who asked first.
    if (file.parent && this.depth > 0) this.import(file.parent);
    const record = this.obtain(file);
    const { current } = this;
    let hasNews = false;
    if (
      record.position !== null &&
      current instanceof ModuleRecord &&
      record.earliest < current.earliest
    ) {
      current.earliest = record.earliest;
      // The imports under way since then are all in this cycle, whose modules share their writes.
      for (const { isRunning, view } of this.unsettled.slice(record.earliest)) {
        if (isRunning && current.see(view)) hasNews = true;
      }
    }
    if (current.read(record) || hasNews) this.paths.journal.show(current);
    return record;
  }

  /** Whether importing a file now could run it in the middle of a cycle that has not needed it. */
  wouldJoinCycle(file: ModuleFile): boolean {
    const { current } = this;
    if (!(current instanceof ModuleRecord) || current.earliest >= (current.position ?? 0))
      return false;
    const record = this.records.get(file);
    if (!record) return true;
    return (
      record.position === null &&
      !current.imports.has(record) &&
      !withImports(current.imports).includes(record)
    );
  }

  /**
   * Takes in a file's new text. If `amend` makes its record hold, only the work aside is forgotten.
   * Otherwise the record goes, with all that read it. True if it has the classes that it had.
   */
  revise(file: ModuleFile, amend: (record: ModuleRecord, now: ParsedFile) => boolean): boolean {
    const record = this.records.get(file);
    if (!record) return false;
    const parsed = file.tree.parse(file.path);
    const { classes } = record;
    const holds = parsed !== null && amend(record, parsed);
    this.discard(holds ? withReaders(record).filter(({ isAside }) => isAside) : [record]);
    return holds && record.classes === classes;
  }

  discard(evaluations: readonly Evaluation[]): void {
    const stale = new Set(evaluations);
    for (const evaluation of stale) {
      if (evaluation.isDiscarded) continue;
      evaluation.isDiscarded = true;
      for (const record of evaluation.imports) record.readers.delete(evaluation);
      this.runner.forget(evaluation);
      if (!(evaluation instanceof ModuleRecord)) continue;
      this.records.delete(evaluation.file);
      for (const reader of evaluation.readers) stale.add(reader);
    }
  }

  private switchTo(evaluation: Evaluation): void {
    this.current = this.paths.owner = evaluation;
    this.paths.journal.show(evaluation);
  }

  private startOutermost(file: ModuleFile): ModuleRecord {
    this.postponed = [file];
    for (let next = file; ; next = this.postponed.at(-1) ?? file) {
      try {
        const record = this.start(next);
        this.postponed.pop();
        if (next === file) return record;
      } catch (error) {
        this.discard(this.unsettled.splice(0));
        if (!(error instanceof TooDeep)) throw error;
        this.postponed.push(error.file);
      }
    }
  }

  private start(file: ModuleFile): ModuleRecord {
    if (this.depth >= DEEPEST_IMPORT && !this.postponed.includes(file)) throw new TooDeep(file);
    // Python imports the package first, and that may import this very module.
    const { parent } = file;
    if (parent && !this.records.has(parent)) this.start(parent);
    for (;;) {
      const known = this.records.get(file);
      if (known) return known;
      let cycle = this.execute(file);
      if (cycle.length < 2) continue;
      settleCycle(cycle, (way) => {
        this.discard(cycle);
        return (cycle = this.records.has(way) ? [] : this.execute(way));
      });
    }
  }

  /** Gives the modules of the cycle that this one closes, itself first. None if it closes none. */
  private execute(file: ModuleFile): ModuleRecord[] {
    const record = new ModuleRecord(this.paths.journal, file);
    const position = this.unsettled.push(record) - 1;
    record.position = record.earliest = position;

    this.records.set(file, record);
    const { current } = this;
    if (current instanceof ModuleRecord)
      record.lastUnsure = this.runner.isUnsure() ? position : current.lastUnsure;
    const isTooDeep = this.depth++ >= DEEPEST_IMPORT;
    try {
      this.within(record, () => {
        const parent = file.parent && this.import(file.parent);
        if (parent && !parent.isRunning) record.failure = parent.failure;
        if (isTooDeep) record.module.openBecause = { kind: "imports-too-deep" };
        else this.runner.run(record);
        if (parent) bindInPackage(parent.module, record);
      });
    } finally {
      this.depth--;
    }
    if (record.earliest < position) return [];
    const cycle = this.unsettled.splice(position);
    for (const member of cycle) [member.position, member.view] = [null, record.view];
    return cycle;
  }
}

/** A package's other modules are found on demand, so a finished one is told only of a name's loss. */
function bindInPackage({ name, names }: PyModule, { module }: ModuleRecord): void {
  const child = module.name.slice(name.length + 1);
  if (child.includes(".") || (isFinished(names.owner) && !names.has(child))) return;
  setEntry(names, child, { value: module });
}
