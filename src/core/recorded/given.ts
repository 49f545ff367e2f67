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

  /** Adds the classes that only a file has, such as compiled ones that claim to be in `builtins`. */
  completing(name: string, shipped: RecordedModule): RecordedModule {
    const given = this.modules.get(name);
    if (!given) return shipped;
    const known = this.merged.get(shipped);
    if (known) return known;
    // A class that Python has renamed, as with `EnumMeta`, is found by its old name.
    const own = Object.entries(given.classes).filter(([key]) => !shipped.names[key]?.class);
    const module = { ...shipped, classes: { ...Object.fromEntries(own), ...shipped.classes } };
    this.merged.set(shipped, module);
    return module;
  }
}
