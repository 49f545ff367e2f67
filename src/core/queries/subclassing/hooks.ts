import type { ClassId, ClassInfo, ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { listed } from "../../model/listed";
import { lineage, ownAttribute } from "../lookup/owners";
import { qualified } from "../lookup/results";
import { memberOf } from "../protocols/members";

export interface SubclassAnswer {
  verdict: "yes" | "no" | "raises" | "unknown";
  /** Sentences, in the order of the argument. */
  reasons: string[];
  /** Why the verdict is "unknown". */
  doubts: Doubt[];
}

export function answer(verdict: "yes" | "no" | "raises", ...reasons: string[]): SubclassAnswer {
  return { verdict, reasons, doubts: [] };
}

export function cannotTell(doubts: Doubt[], ...reasons: string[]): SubclassAnswer {
  return { verdict: "unknown", reasons, doubts };
}

/** The standard ABCs whose `__subclasshook__` accepts any class that has these methods. */
export const STANDARD_HOOKS: ReadonlyMap<ClassId, readonly string[]> = new Map([
  ["collections.abc.AsyncGenerator", ["__aiter__", "__anext__", "asend", "athrow", "aclose"]],
  ["collections.abc.AsyncIterable", ["__aiter__"]],
  ["collections.abc.AsyncIterator", ["__aiter__", "__anext__"]],
  ["collections.abc.Awaitable", ["__await__"]],
  ["collections.abc.Buffer", ["__buffer__"]],
  ["collections.abc.Callable", ["__call__"]],
  ["collections.abc.Collection", ["__len__", "__iter__", "__contains__"]],
  ["collections.abc.Container", ["__contains__"]],
  ["collections.abc.Coroutine", ["__await__", "send", "throw", "close"]],
  ["collections.abc.Generator", ["__iter__", "__next__", "send", "throw", "close"]],
  ["collections.abc.Hashable", ["__hash__"]],
  ["collections.abc.Iterable", ["__iter__"]],
  ["collections.abc.Iterator", ["__iter__", "__next__"]],
  ["collections.abc.Reversible", ["__reversed__", "__iter__"]],
  ["collections.abc.Sized", ["__len__"]],
  ["contextlib.AbstractAsyncContextManager", ["__aenter__", "__aexit__"]],
  ["contextlib.AbstractContextManager", ["__enter__", "__exit__"]],
  ["io.Reader", ["read"]],
  ["io.Writer", ["write"]],
  ["os.PathLike", ["__fspath__"]],
]);

const COLLECTION = ["Collection", "Sized", "Iterable", "Container"];

/** Which of those stand above the ABCs that the standard containers are registered with. */
const HOOKED_ANCESTORS = new Map<string, readonly string[]>([
  ["Sequence", ["Reversible", ...COLLECTION]],
  ["MutableSequence", ["Reversible", ...COLLECTION]],
  ["Mapping", COLLECTION],
  ["MutableMapping", COLLECTION],
  ["Set", COLLECTION],
  ["MutableSet", COLLECTION],
]);

/** What a hook that asks for `names` says. For another protocol, a protocol's annotations count too. */
export function hasMembers(
  classes: ClassMap,
  child: ClassInfo,
  parentName: string,
  names: readonly string[],
  countsAnnotations = false,
): SubclassAnswer {
  const isAnnotated = (name: string): boolean =>
    countsAnnotations &&
    lineage(classes, child).some((one) => ownAttribute(one, name)?.kind === "annotation");
  const members = names
    .filter((name) => !isAnnotated(name))
    .map((name) => memberOf(classes, child, name));
  const asks = `${parentName} accepts any class${names.length > 0 ? ` with ${listed(names)}` : ""}`;
  const lacking = members.filter(({ state, doubts }) => state !== "present" && doubts.length === 0);
  const off = lacking.find(({ state }) => state === "off")?.definition;
  if (off) return answer("no", `${asks}, but ${qualified(off)} is None.`);
  if (lacking.length > 0)
    return answer(
      "no",
      `${asks}, but ${child.label} lacks ${listed(lacking.map(({ name }) => name))}.`,
    );
  const doubts = distinctDoubts(members.flatMap((member) => member.doubts));
  if (doubts.length > 0) return cannotTell(doubts, `${asks}.`);
  const found = members.flatMap(({ definition }) => (definition ? qualified(definition) : []));
  return answer(
    "yes",
    found.length > 0 ? `${asks}, and ${child.label} finds ${listed(found)}.` : `${asks}.`,
  );
}

/** For one of `STANDARD_HOOKS` that is not among the classes, so that none inherits from it. */
export function isStandardSubclass(
  classes: ClassMap,
  child: ClassInfo,
  id: ClassId,
): SubclassAnswer {
  const names = STANDARD_HOOKS.get(id);
  if (!names) throw new Error(`${id} has no standard subclass hook.`);
  if (!child.mro) return neverCreated(child);
  const name = lastName(id);
  const result = hasMembers(classes, child, name, names);
  if (result.verdict === "yes") return result;
  for (const ancestor of lineage(classes, child)) {
    for (const registry of ancestor.libraryRegistrations?.flat().map(lastName) ?? []) {
      if (registry !== name && !HOOKED_ANCESTORS.get(registry)?.includes(name)) continue;
      const inherits =
        ancestor.id === child.id ? [] : [`${child.label} inherits from ${ancestor.label}.`];
      return answer("yes", ...inherits, registeredByLibrary(ancestor.label, registry, name));
    }
  }
  return result;
}

export function lastName(id: ClassId): string {
  return id.slice(id.lastIndexOf(".") + 1);
}

export function registeredByLibrary(name: string, registry: string, parent: string): string {
  const via = registry === parent ? "" : `, which inherits from ${parent}`;
  return `Its library registers ${name} with ${registry}${via}.`;
}

export function neverCreated({ name }: ClassInfo): SubclassAnswer {
  return answer("raises", `${name} is never created, as its class statement fails.`);
}
