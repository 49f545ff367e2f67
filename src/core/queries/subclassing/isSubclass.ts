import {
  classOf,
  isCertain,
  OBJECT_ID,
  TYPE_ID,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../model/classes";
import { hasDoubt } from "../../model/doubts";
import { listed } from "../../model/listed";
import { findDefinition, isMethod, lineage } from "../lookup/owners";
import { memberOf, protocolMembers, runtimeMarkOf } from "../protocols/members";
import {
  answer,
  cannotTell,
  hasMembers,
  lastName,
  neverCreated,
  registeredByLibrary,
  STANDARD_HOOKS,
  type SubclassAnswer,
} from "./hooks";

const PROTOCOL = "typing.Protocol";
const PROTOCOL_META = "typing._ProtocolMeta";
/** The methods by which a standard subclass of `ABC`, if imported, accepts a class. */
const ABC_ROUTES = ["__fspath__", "__enter__", "__aenter__"];

/** The class whose `__subclasscheck__` answers for `parent`. */
function checkerOf(classes: ClassMap, parent: ClassInfo): ClassInfo {
  const metaclass = classOf(classes, parent.classic ? TYPE_ID : parent.metaclass);
  return findDefinition(classes, metaclass.mro ?? [], "__subclasscheck__")?.owner ?? metaclass;
}

function pathOfBases(classes: ClassMap, child: ClassInfo, parent: ClassInfo): string[] {
  const path: string[] = [];
  let step: ClassInfo | undefined = child;
  while (step && step.id !== parent.id) {
    path.push(step.label);
    const bases: ClassInfo[] = step.bases.map((id) => classOf(classes, id));
    step =
      bases.find(({ id }) => id === parent.id) ?? bases.find(({ mro }) => mro?.includes(parent.id));
  }
  return [...path, parent.label];
}

function byInheritance(classes: ClassMap, child: ClassInfo, parent: ClassInfo): SubclassAnswer {
  if (child.id === parent.id)
    return answer("yes", `${child.label} counts as a subclass of itself.`);
  if (!child.mro?.includes(parent.id)) {
    return isCertain(child)
      ? answer("no", `${parent.label} is not in the order of ${child.label}.`)
      : cannotTell(child.doubts);
  }
  // An unknown base can add ancestors, but takes none away.
  const harmless = lineage(classes, child).flatMap((one) =>
    one.origin === "unknown" ? one.doubts : [],
  );
  const doubts = child.doubts.filter((doubt) => !hasDoubt(harmless, doubt));
  const path = pathOfBases(classes, child, parent);
  const reason = `${child.label} inherits from ${parent.label}${path.length > 2 ? `: ${path.join(" → ")}` : ""}.`;
  return doubts.length > 0 ? cannotTell(doubts) : answer("yes", reason);
}

/** Null where the hook has no opinion on any class. */
function byHook(classes: ClassMap, child: ClassInfo, parent: ClassInfo): SubclassAnswer | null {
  const order = parent.mro ?? [];
  const owner = findDefinition(classes, order, "__subclasshook__")?.owner;
  // Each class under `Protocol` gets typing's hook, unless it has its own.
  if (order.includes(PROTOCOL) && !(owner?.id === parent.id && owner.source)) {
    if (!parent.protocol) return null;
    const names = protocolMembers(classes, parent).map(({ name }) => name);
    return hasMembers(classes, child, parent.label, names, child.protocol !== undefined);
  }
  if (!owner || owner.id === OBJECT_ID) return null;
  const names = STANDARD_HOOKS.get(owner.id);
  if (!names)
    return cannotTell([{ kind: "code-decides", subject: `${owner.label}.__subclasshook__` }]);
  return owner.id === parent.id ? hasMembers(classes, child, parent.label, names) : null;
}

/** The classes that an ABC asks in its turn, each with the reason why. */
function delegates(classes: ClassMap, parent: ClassInfo): [ClassInfo, string][] {
  return [...classes.values()].flatMap((other): [ClassInfo, string][] => {
    const { label: name, mro, bases, registeredWith, libraryRegistrations } = other;
    if (!mro) return [];
    if (registeredWith?.includes(parent.id))
      return [
        [
          other,
          `${parent.label}.register(${name}) makes ${name} a virtual subclass of ${parent.label}.`,
        ],
      ];
    if (bases.includes(parent.id)) return [[other, `${name} inherits from ${parent.label}.`]];
    const [registry] = libraryRegistrations?.find((order) => order.includes(parent.id)) ?? [];
    if (!registry) return [];
    return [[other, registeredByLibrary(name, lastName(registry), parent.label)]];
  });
}

/** `ABCMeta.__subclasscheck__`: the hook, the order, the registry, and then each subclass. */
function byAbc(
  classes: ClassMap,
  child: ClassInfo,
  parent: ClassInfo,
  asked: Set<ClassId>,
): SubclassAnswer {
  const hook = byHook(classes, child, parent);
  const hookOwner = findDefinition(classes, parent.mro ?? [], "__subclasshook__")?.owner;
  // A hook of the user's own can deny even a real subclass.
  if (hook?.verdict === "unknown" && hookOwner?.source) return hook;
  const inherited = byInheritance(classes, child, parent);
  if (inherited.verdict === "yes") return inherited;
  if (hook?.verdict === "yes") return hook;

  let doubt = [hook, inherited].find((one) => one?.verdict === "unknown");
  for (const [other, link] of delegates(classes, parent)) {
    if (asked.has(other.id)) continue;
    const { verdict, reasons, doubts } = check(classes, child, other, asked);
    if (verdict === "yes" && other.registrationUncertain && !other.bases.includes(parent.id)) {
      doubt ??= cannotTell(
        [{ kind: "conditional-registration", subject: other.label, parent: parent.label }],
        link,
      );
      continue;
    }
    if (verdict === "yes") return answer("yes", ...(other.id === child.id ? [] : reasons), link);
    if (verdict !== "no") doubt ??= cannotTell(doubts, link, ...reasons);
  }
  if (doubt) return doubt;
  const isOffered = (name: string): boolean => memberOf(classes, child, name).state === "present";
  const route = parent.id === "abc.ABC" && ABC_ROUTES.find(isOffered);
  if (route) return cannotTell([{ kind: "other-abcs", subject: parent.label, method: route }]);
  return answer(
    "no",
    ...(hook?.reasons ?? []),
    `${child.label} neither inherits from ${parent.label} nor is registered with it.`,
  );
}

function check(
  classes: ClassMap,
  child: ClassInfo,
  parent: ClassInfo,
  asked: Set<ClassId>,
): SubclassAnswer {
  asked.add(parent.id);
  const checker = checkerOf(classes, parent);
  if (checker.id === "typing._TypedDictMeta")
    return answer(
      "raises",
      `TypeError: ${parent.label} is a TypedDict, which supports no class checks.`,
    );
  const isPlain = checker.id === TYPE_ID || parent.id === PROTOCOL;
  if (!isPlain && checker.id !== "abc.ABCMeta" && checker.id !== PROTOCOL_META)
    return cannotTell([{ kind: "code-decides", subject: `${checker.label}.__subclasscheck__` }]);
  const result = isPlain
    ? byInheritance(classes, child, parent)
    : byAbc(classes, child, parent, asked);
  const isRebased = child !== parent && child.doubts.some(({ kind }) => kind === "reassigned");
  if (isRebased) return cannotTell(child.doubts);
  return result.verdict === "no" && !isCertain(parent) ? cannotTell(parent.doubts) : result;
}

/** Why a protocol will not answer at all. When another ABC asks it, it always does. */
function refusal(classes: ClassMap, parent: ClassInfo): SubclassAnswer | null {
  if (!parent.protocol || checkerOf(classes, parent).id !== PROTOCOL_META) return null;
  const marked = runtimeMarkOf(classes, parent);
  if (!marked) {
    return isCertain(parent) && !parent.alterations
      ? answer("raises", `TypeError: ${parent.label} is a protocol without @runtime_checkable.`)
      : cannotTell([{ kind: "may-be-checkable", subject: parent.label }]);
  }
  if (findDefinition(classes, [parent.id], "__subclasshook__")?.owner.source) return null;
  const data = protocolMembers(classes, marked).filter(
    (one) => !isMethod(one) && one.kind !== "class",
  );
  if (data.length === 0) return null;
  const names = listed(data.map(({ name }) => name));
  return data.every(({ opaque, kind }) => opaque ?? kind === "descriptor")
    ? cannotTell([{ kind: "may-be-data", subject: names }])
    : answer(
        "raises",
        `TypeError: issubclass() takes only a protocol of methods, and ${parent.label} also has ${names}.`,
      );
}

/** What `issubclass(child, parent)` gives, and why. */
export function isSubclass(classes: ClassMap, child: ClassInfo, parent: ClassInfo): SubclassAnswer {
  const failed = [child, parent].find(({ mro }) => !mro);
  if (failed) return neverCreated(failed);
  return refusal(classes, parent) ?? check(classes, child, parent, new Set());
}
