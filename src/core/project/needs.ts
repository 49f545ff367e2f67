import type { Catalog } from "../describe/catalog";
import type { PyClass } from "../evaluator/heap/values";
import type { Pause } from "../model/pause";
import type { Program } from "./program";
import { filesReaching } from "./reach";
import type { ProjectText } from "./texts";

/** With less code than this left to run, finding out what can be skipped is not worth it. */
const LITTLE_CODE = 300_000;
/** A file that has been parsed, as those that an edit discards have, is this much quicker to run. */
const PARSED_SPEEDUP = 4;
const HOOKS = ["__init_subclass__", "__set_name__"];

/** Finds the files that one question needs, by adding to a first few until no more are called for. */
export class Needs {
  private readonly files = new Set<ProjectText>();
  private readonly scanned = new Set<string>();
  private isEverything: boolean;
  private latest: Catalog | null = null;

  constructor(
    private readonly program: Program,
    private readonly pause: Pause,
  ) {
    const left = program.pending().reduce((size, file) => size + costOf(file), 0);
    this.isEverything = left < LITTLE_CODE;
  }

  /** Whether all files are taken, so that nothing more can be called for. */
  get isWhole(): boolean {
    return this.isEverything;
  }

  async catalog(): Promise<Catalog> {
    const { program, files, pause } = this;
    if (this.isEverything) return program.everything(pause);
    return (this.latest ??= await program.catalog(files, pause));
  }

  addEverything(): void {
    this.isEverything = true;
  }

  add(find: (files: readonly ProjectText[]) => Iterable<ProjectText> | null): void {
    const found = this.isEverything ? null : find(this.program.files.all);
    if (!found) return this.addEverything();
    const { size } = this.files;
    for (const file of found) this.files.add(file);
    if (this.files.size > size) this.latest = null;
  }

  /** Adds the files that may patch or use the classes, or decide which ids they get. */
  addReaching(classes: Iterable<PyClass>, withHeirs: boolean): void {
    if (this.isEverything) return;
    const all = [...classes];
    // A function may make its class for any module, and those classes are numbered together.
    if (all.some(({ creation }) => creation?.scope.prefix.includes("<locals>"))) {
      return this.addEverything();
    }
    const modules = new Set(all.map(({ module }) => module));
    this.add((files) =>
      files.filter(({ path }) => modules.has(this.program.moduleFile(path).name)),
    );

    const reachesHeirs = withHeirs || all.some(hasHook);
    const names = all
      .filter(({ origin, module }) => origin !== "unknown" && module !== "builtins")
      .flatMap(namesOf)
      .filter((name) => this.scanned.size < this.scanned.add(`${name} ${reachesHeirs}`).size);
    if (names.length > 0) {
      this.add((files) => filesReaching(files, { names, withHeirs: reachesHeirs }));
    }
  }
}

function costOf({ text, tokenCount }: ProjectText): number {
  return tokenCount > 0 ? text.length / PARSED_SPEEDUP : text.length;
}

/** Whether making a subclass runs code that could write to its ancestors. */
function hasHook({ creation, members, metaclass }: PyClass): boolean {
  return Boolean(metaclass?.creation ?? (creation && HOOKS.some((name) => members.has(name))));
}

/** Its own name, and that of the class around it. */
function namesOf({ name, qualname }: PyClass): string[] {
  return [name, qualname.split(".")[0] ?? name];
}
