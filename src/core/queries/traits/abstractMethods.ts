import {
  classOf,
  isCertain,
  OBJECT_ID,
  TYPE_ID,
  type ClassInfo,
  type ClassMap,
} from "../../model/classes";
import { describeDoubts } from "../../model/doubts";
import { listed } from "../../model/listed";
import { findDefinition, hasHiddenMethods, lineage, type Definition } from "../lookup/owners";

/** Whether its metaclass is `ABCMeta` or derives from it. Only then are abstract methods counted. */
export function enforcesAbstract(classes: ClassMap, info: ClassInfo): boolean {
  return classOf(classes, info.metaclass).mro?.includes("abc.ABCMeta") ?? false;
}

const known = new WeakMap<ClassInfo, Definition[]>();

/** `ABCMeta` reads only the class's own names and its bases' lists, so it misses a plain mixin's. */
function stillAbstract(classes: ClassMap, info: ClassInfo): Definition[] {
  const { mro } = info;
  if (!mro || !enforcesAbstract(classes, info)) return [];
  const inherited = info.bases.flatMap((id) => known.get(classOf(classes, id)) ?? []);
  const names = new Set([
    ...info.attributes.filter(({ abstract }) => abstract).map(({ name }) => name),
    ...inherited.map(({ attribute }) => attribute.name),
  ]);
  return [...names]
    .sort()
    .flatMap((name) => findDefinition(classes, mro, name) ?? [])
    .filter(({ attribute }) => attribute.abstract);
}

/** As in `__abstractmethods__`, sorted by name. */
export function abstractMethods(classes: ClassMap, info: ClassInfo): Definition[] {
  // Backwards, the MRO has each base before its subclasses, so no recursion is needed.
  for (const id of info.mro?.toReversed() ?? []) {
    const ancestor = id === info.id ? info : classOf(classes, id);
    if (!known.has(ancestor)) known.set(ancestor, stillAbstract(classes, ancestor));
  }
  return known.get(info) ?? [];
}

/** `typing` gives a protocol without an `__init__` one that raises. */
export function isBareProtocol(classes: ClassMap, { protocol, mro }: ClassInfo): boolean {
  return protocol !== undefined && !findDefinition(classes, mro ?? [], "__init__")?.attribute.span;
}

export interface Abstractness {
  /** Whether a call of the class gets past Python's checks. Null if that cannot be told. */
  instantiable: boolean | null;
  sentence: string;
  /** Each name that it or an ancestor marks as abstract, with the definition that it finds. */
  methods: Definition[];
}

function instantiability(
  classes: ClassMap,
  info: ClassInfo,
  methods: readonly Definition[],
): [boolean | null, string] {
  const { name, mro } = info;
  const open = methods.filter(({ attribute }) => attribute.abstract);
  const enforced = abstractMethods(classes, info);
  const names = (enforced.length > 0 ? enforced : open).map(({ attribute }) => attribute.name);
  const still = `${listed(names)} ${names.length > 1 ? "are" : "is"} still abstract`;
  const cannotTell = (why: string): [null, string] => [
    null,
    `Whether ${name}() works cannot be told. ${why}`,
  ];

  if (!isCertain(info)) return cannotTell(describeDoubts(info.doubts));
  if (hasHiddenMethods(classes, info) || methods.some(({ attribute }) => attribute.uncertain))
    return cannotTell("Its methods may not be the ones that are listed.");
  if (findDefinition(classes, [info.id], "__abstractmethods__")?.owner.source)
    return cannotTell("The code sets __abstractmethods__ itself.");
  if (enforced.length === 0 && !isBareProtocol(classes, info)) {
    if (open.length === 0)
      return [true, `${name} implements every abstract method, so it can be instantiated.`];
    const why = enforcesAbstract(classes, info)
      ? "ABCMeta does not count the abstract methods of a base that is no ABC"
      : "its metaclass is not ABCMeta";
    return [true, `${name} can be instantiated though ${still}: ${why}.`];
  }
  const caller = findDefinition(classes, classOf(classes, info.metaclass).mro ?? [], "__call__");
  if (caller && caller.owner.id !== TYPE_ID)
    return cannotTell(`${caller.owner.name}.__call__ decides.`);
  const maker = findDefinition(classes, mro ?? [], "__new__")?.owner;
  if (maker?.id === OBJECT_ID) {
    const why = enforced.length > 0 ? still : "a protocol cannot be instantiated";
    return [false, `${name}() raises TypeError: ${why}.`];
  }
  return maker?.module === "builtins"
    ? [true, `${name} can be instantiated though ${still}: ${maker.name}.__new__ does not check.`]
    : cannotTell(`It raises TypeError if ${maker?.name}.__new__ goes on to object.__new__.`);
}

/** Null for a class that has nothing to do with abstract methods or protocols. */
export function abstractness(classes: ClassMap, info: ClassInfo): Abstractness | null {
  const marked = lineage(classes, info).flatMap(({ attributes }) =>
    attributes.filter(({ abstract }) => abstract).map(({ name }) => name),
  );
  const methods = [...new Set(marked)]
    .sort()
    .flatMap((name) => findDefinition(classes, info.mro ?? [], name) ?? []);
  if (!info.mro || (methods.length === 0 && !isBareProtocol(classes, info))) return null;
  const [instantiable, sentence] = instantiability(classes, info, methods);
  return { instantiable, sentence, methods };
}
