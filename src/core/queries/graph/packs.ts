import type { ClassInfo } from "../../model/classes";

/** The libraries, each with its recorded version, that the classes come from. */
export function packsOf(classes: Iterable<ClassInfo>): string[] {
  return [...new Set([...classes].flatMap(({ pack }) => pack ?? []))].sort();
}
