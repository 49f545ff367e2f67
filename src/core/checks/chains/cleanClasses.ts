import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import type { ChainContext } from "./context";

const namedIds = new WeakMap<ClassInfo, ClassId[]>();

/** The classes that its methods call by name. */
function namedBy(info: ClassInfo): ClassId[] {
  let ids = namedIds.get(info);
  if (!ids) {
    const found = new Set<ClassId>();
    for (const { method } of info.attributes) {
      for (const call of method?.calls ?? []) if (call.class !== undefined) found.add(call.class);
    }
    namedIds.set(info, (ids = [...found]));
  }
  return ids;
}

/** Every class that a call on an instance can lead to, or that can put its owner in doubt. */
function classesInReach(classes: ClassMap, info: ClassInfo): Set<ClassInfo> {
  const reached = new Set<ClassInfo>();
  const add = (start: ClassInfo | undefined): void => {
    if (!start || reached.has(start)) return;
    reached.add(start);
    for (const id of start.mro ?? []) reached.add(classOf(classes, id));
  };
  add(info);
  // A set's iterator also visits what is added on the way.
  for (const owner of reached) for (const id of namedBy(owner)) add(classes.get(id));
  add(classes.get(info.metaclass));
  return reached;
}

/** All that decides whether the checks on chains find anything in a class. */
function causesOf(context: ChainContext, info: ClassInfo): unknown[] {
  const causes: unknown[] = [...classesInReach(context.classes, info)];
  causes.push(context.isUsedAsItStands(info), context.isConcrete(info));
  for (const { args } of context.instantiationsOf(info)) causes.push(args);
  return causes;
}

const cleanWith = new WeakMap<ClassInfo, unknown[]>();

/**
 * Runs `check`, unless it found nothing in this class before and no cause has changed since.
 * Findings are not kept, as their fixes also depend on the subclasses and on the files' text.
 */
export function unlessClean(
  context: ChainContext,
  info: ClassInfo,
  check: () => Diagnostic[],
): Diagnostic[] {
  const causes = causesOf(context, info);
  const before = cleanWith.get(info);
  if (before?.length === causes.length && before.every((one, index) => one === causes[index]))
    return [];
  const found = check();
  if (found.length === 0) cleanWith.set(info, causes);
  return found;
}
