import type { Alteration, ClassInfo, ClassMap } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { listed } from "../../model/listed";

const copies = new WeakMap<ClassInfo, ClassInfo>();

function restsOnImports({ doubts }: ClassInfo): boolean {
  return doubts.length > 0 && doubts.every(({ kind }) => kind === "assumed-import");
}

function needsTrust(info: ClassInfo): boolean {
  return restsOnImports(info) || (info.alterations?.some(({ isOption }) => isOption) ?? false);
}

function sparingMethods(alteration: Alteration): Alteration {
  return alteration.isOption ? { ...alteration, reach: "data" } : alteration;
}

function trusted(info: ClassInfo): ClassInfo {
  if (!needsTrust(info)) return info;
  let copy = copies.get(info);
  if (!copy) {
    copy = { ...info, doubts: restsOnImports(info) ? [] : info.doubts };
    if (info.alterations) copy.alterations = info.alterations.map(sparingMethods);
    copies.set(info, copy);
  }
  return copy;
}

/**
 * The classes as they are if a snippet's missing imports are the assumed ones, and if a class's
 * decorator leaves alone the methods of the classes that are its options.
 */
export function withTrust(classes: ClassMap): ClassMap {
  if (![...classes.values()].some(needsTrust)) return classes;
  return new Map([...classes].map(([id, info]) => [id, trusted(info)]));
}

/** A finding about such a class says what it takes for granted. */
export function withAssumptions(classes: ClassMap, diagnostic: Diagnostic): Diagnostic {
  const info = diagnostic.classId === undefined ? undefined : classes.get(diagnostic.classId);
  if (!info || !restsOnImports(info)) return diagnostic;
  const statements = info.doubts.flatMap((doubt) =>
    doubt.kind === "assumed-import" ? `"${doubt.statement}"` : [],
  );
  return { ...diagnostic, message: `${diagnostic.message} This assumes ${listed(statements)}.` };
}
