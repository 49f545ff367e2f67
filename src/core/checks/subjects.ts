import type { Analysis } from "../model/analysis";
import {
  isCertain,
  type ClassId,
  type ClassInfo,
  type ClassMap,
  type ClassSource,
} from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import type { AttributeUse } from "../model/facts";
import { isTestClass } from "./testClasses";

/** A source class that is sure to be created as shown, so that a check can speak of it. */
export type Subject = ClassInfo & { source: ClassSource; mro: ClassId[] };

export function isSubject(info: ClassInfo): info is Subject {
  return info.source !== undefined && info.mro !== null && isCertain(info);
}

/** Those of tests come last, so that a mistake that both kinds show is told of the production class. */
export function subjects(classes: ClassMap): Subject[] {
  const [production, tests]: [Subject[], Subject[]] = [[], []];
  for (const info of classes.values())
    if (isSubject(info)) (isTestClass(info) ? tests : production).push(info);
  return [...production, ...tests];
}

export interface ClassUse {
  user: ClassInfo;
  use: AttributeUse;
}

/** What each class in `users` does with `self.name`, for those that do anything. */
export function usesOf({ facts }: Analysis, users: readonly ClassInfo[], name: string): ClassUse[] {
  const uses: ClassUse[] = [];
  for (const user of users) {
    const use = facts.bodies.get(user.id)?.uses.get(name);
    if (use) uses.push({ user, use });
  }
  return uses;
}

/** For each class, those of its names on `self` that pass a test, if any do. */
export function namesUsed(
  { facts }: Analysis,
  test: (use: AttributeUse, name: string) => boolean,
): Map<ClassId, string[]> {
  const found = new Map<ClassId, string[]>();
  facts.bodies.forEach(({ uses }, id) => {
    const names: string[] = [];
    uses.forEach((use, name) => test(use, name) && names.push(name));
    if (names.length > 0) found.set(id, names);
  });
  return found;
}

/** All that the classes of an MRO have in `names`. */
export function namesAlong(
  mro: readonly ClassId[],
  names: ReadonlyMap<ClassId, readonly string[]>,
): Set<string> {
  const found = new Set<string>();
  for (const id of mro) names.get(id)?.forEach((name) => found.add(name));
  return found;
}

/** Marks for the cards of the given classes, without the one that the diagnostic is about. */
export function relatedTo(
  subject: ClassInfo,
  ...others: [ClassInfo, string][]
): NonNullable<Diagnostic["related"]> {
  return others.filter(([other]) => other !== subject).map(([{ id }, label]) => ({ id, label }));
}

/** Several subclasses can show one mistake. The first warning of its kind at each place stands for all. */
export function oncePerPlace(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const first = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const key = [diagnostic.code, diagnostic.file, diagnostic.line, diagnostic.column].join(" ");
    const known = first.get(key);
    if (!known || (known.severity === "info" && diagnostic.severity !== "info"))
      first.set(key, diagnostic);
  }
  return [...first.values()];
}
