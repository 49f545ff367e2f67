import type { ClassInfo, ClassMap } from "../../model/classes";
import { sourceClasses } from "./descendants";

/** The source classes of a module, or of a package with all that is in it. */
export function classesIn(classes: ClassMap, name: string | undefined): ClassInfo[] {
  return sourceClasses(classes).filter(
    ({ module }) => name === undefined || module === name || module.startsWith(`${name}.`),
  );
}

/** Each module and package that holds a source class, with how many, in alphabetical order. */
export function moduleCounts(classes: ClassMap): [name: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { module } of sourceClasses(classes)) {
    const parts = module.split(".");
    for (let length = 1; length <= parts.length; length++) {
      const name = parts.slice(0, length).join(".");
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  return [...counts].sort(([a], [b]) => (a < b ? -1 : 1));
}

export function spansModules(infos: readonly ClassInfo[]): boolean {
  return infos.some(({ module }) => module !== infos[0]?.module);
}
