import type { FactsFile } from "./factsFile";
import type { RecordedModule } from "./format";

/** The facts files that the user gave. A later one wins. */
export class GivenFacts {
  readonly importable = new Set<string>();
  private readonly modules = new Map<string, RecordedModule>();
  private readonly merged = new WeakMap<RecordedModule, RecordedModule>();

  constructor(files: readonly FactsFile[] = []) {
    for (const { importable, modules } of files) {
      const whole = new Set(importable);
      for (const name of whole) this.importable.add(name);
      for (const [name, module] of Object.entries(modules)) {
        const earlier = this.modules.get(name);
        const classes = { ...earlier?.classes, ...module.classes };
        this.modules.set(name, { ...(whole.has(name) ? module : (earlier ?? module)), classes });
      }
    }
  }

  module(name: string): RecordedModule | undefined {
    return this.modules.get(name);
  }

  /**
   * Adds a file's classes, such as compiled ones that claim to be in `builtins`. They win over a
   * pack's and never over the standard library's, so that no mix of sources makes a cycle.
   */
  completing(name: string, shipped: RecordedModule, isStandard: boolean): RecordedModule {
    const given = this.modules.get(name);
    if (!given) return shipped;
    const known = this.merged.get(shipped);
    if (known) return known;
    // A class that Python has renamed, as with `EnumMeta`, is found by its old name.
    const own = Object.entries(given.classes).filter(([key]) => !shipped.names[key]?.class);
    const classes = isStandard
      ? { ...Object.fromEntries(own), ...shipped.classes }
      : { ...shipped.classes, ...given.classes };
    const module = { ...shipped, classes };
    this.merged.set(shipped, module);
    return module;
  }
}
