import type { ModuleFile } from "../../modules/finder";
import type { ClassStatement, Statement } from "../../syntax/tree";
import type { Batch, Journal, Owner, Viewer } from "../heap/journal";
import type { PyClass, PyFunction, PyModule, Scope } from "../heap/values";
import type { ImportFailure, Machine } from "../machine";
import type { TimelineWriter } from "../objects/timeline";
import type { WatchedScope } from "./bodies";
import { blankModule } from "./recorded";

export interface BlockedRead {
  statement: Statement;
  module: string;
  name: string;
}

/** One piece of the evaluator's work. Its result holds until a module that it read is discarded. */
export class Evaluation implements Owner, Viewer {
  isRunning = true;
  isDiscarded = false;
  view: Batch[] = [];
  readonly batches: Batch[] = [];
  statement: Statement | null = null;
  failure: ImportFailure | null = null;
  /** In the order of first use. */
  readonly imports = new Set<ModuleRecord>();
  /** The classes that it made, in that order. An edit to a module's top level gives it a new list. */
  classes: PyClass[] = [];
  /** The functions that it defined with a class statement inside. */
  readonly factories: PyFunction[] = [];

  constructor(
    readonly journal: Journal,
    /** It describes modules, each as it made itself, and so rests on their texts too. */
    readonly isAside = false,
  ) {}

  /** Notes that it reads a module, and takes that module's writes into its view. True if there were any. */
  read(record: ModuleRecord): boolean {
    if (this.imports.has(record)) return false;
    this.imports.add(record);
    record.readers.add(this);
    return !this.isAside && this.see(record.view);
  }

  /** True if any of the writes are new to it. */
  see(batches: readonly Batch[]): boolean {
    if (batches.length === 0) return false;
    const seen = new Set(this.view);
    for (const batch of batches) if (!seen.has(batch)) this.view.push(batch);
    return this.view.length > seen.size;
  }
}

/** One run of a module: its namespace, what it read, and what it wrote to other modules. */
export class ModuleRecord extends Evaluation {
  readonly readers = new Set<Evaluation>();
  readonly module: PyModule;
  /** Its first read of a name that a half-imported module did not have yet. */
  blockedRead: BlockedRead | null = null;
  /** That read fails whichever module of the cycle is imported first. */
  isAlwaysBlocked = false;
  /** Its main block, if that was left out of the run. */
  script: { scope: Scope; body: Statement[] } | null = null;
  /** The position of the last module on the way here that was imported on an unsure path, or 0. */
  lastUnsure = 0;
  timeline: TimelineWriter | null = null;
  /** The scope of each class statement that ran once and to its end, and under null its own. */
  bodies: Map<ClassStatement | null, WatchedScope | null> | null = null;
  /** Its place among the modules whose import cycle is still open. Null once that has closed. */
  position: number | null = null;
  /** The earliest such place that its imports lead back to. */
  earliest = Infinity;

  /** The modules that it reads in a way that also works if they are half imported. */
  readonly probed = new Set<ModuleRecord>();

  constructor(
    journal: Journal,
    readonly file: ModuleFile,
  ) {
    super(journal);
    this.module = { ...blankModule(this, file.name), file, folders: file.folders };
  }
}

/** The modules and all that they import, each after its imports where no cycle is in the way. */
export function withImports(records: Iterable<ModuleRecord>): ModuleRecord[] {
  const [seen, ordered] = [new Set<ModuleRecord>(), [] as ModuleRecord[]];
  const stack: [ModuleRecord | null, Iterator<ModuleRecord>][] = [
    [null, records[Symbol.iterator]()],
  ];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const [record, imports] = top;
    const next = imports.next();
    if (next.done) {
      stack.pop();
      if (record) ordered.push(record);
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      stack.push([next.value, next.value.imports.values()]);
    }
  }
  return ordered;
}

/** The module, and all work that rests on it. */
export function withReaders(record: ModuleRecord): Evaluation[] {
  const all = new Set<Evaluation>([record]);
  for (const one of all) {
    if (one instanceof ModuleRecord) for (const reader of one.readers) all.add(reader);
  }
  return [...all];
}

/** A class counts by its syntax, as the runs of a cycle that were only tried have a say too. */
const heirSearches = new WeakSet<object>();

function searchKey(subject: PyClass | Evaluation): object {
  return subject instanceof Evaluation ? subject : (subject.creation?.range ?? subject);
}

/** Whether kept work has sought a class's heirs, or whether a module has sought those of any. */
export function areHeirsSought(subject: PyClass | ModuleRecord): boolean {
  return heirSearches.has(searchKey(subject));
}

/** A class and its descendants, as far as the work under way and its imports have made them. */
export function visibleHeirs({ evaluation, state }: Machine, parent: PyClass): PyClass[] {
  if (evaluation instanceof Evaluation && !evaluation.isAside)
    heirSearches.add(searchKey(parent)).add(evaluation);
  const imported = evaluation instanceof Evaluation ? withImports(evaluation.imports) : [];
  const classes = [...imported, evaluation].flatMap((maker) => maker.classes);
  return [...new Set(state.hook ? [...classes, state.hook.cls] : classes)].filter(({ mro }) =>
    mro.includes(parent),
  );
}

/** Null for a module that no file of Python makes. */
export function recordOf({ names: { owner } }: PyModule): ModuleRecord | null {
  return owner instanceof ModuleRecord ? owner : null;
}

/** The record of the module in whose file a class is written. */
export function homeOf({ creation }: PyClass): ModuleRecord | null {
  return creation ? recordOf(creation.scope.module) : null;
}

/** The modules whose code may have made a class. Its home is another, if a call made it. */
export function makersOf({ members: { owner } }: PyClass): ModuleRecord[] {
  if (owner instanceof ModuleRecord) return [owner];
  return owner instanceof Evaluation ? [...owner.imports] : [];
}
