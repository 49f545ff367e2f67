import { classOf, OBJECT_ID, TYPE_ID, type ClassInfo, type ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { listed } from "../../model/listed";
import { ownerDoubts, valueDoubts } from "../lookup/doubts";
import { findDefinition, lineage, ownAttribute, type Definition } from "../lookup/owners";

/** Whether its metaclass is `ABCMeta` or derives from it. Only then are abstract methods counted. */
export function enforcesAbstract(classes: ClassMap, info: ClassInfo): boolean {
  return classOf(classes, info.metaclass).mro?.includes("abc.ABCMeta") ?? false;
}

/** The definition that the class finds for each name that it or an ancestor marks as abstract. */
function marked(classes: ClassMap, info: ClassInfo): Definition[] {
  const names = lineage(classes, info).flatMap(({ attributes }) =>
    attributes.filter(({ abstract }) => abstract).map(({ name }) => name),
  );
  return [...new Set([...names, ...(info.abstracts?.names ?? [])])]
    .sort()
    .flatMap((name) => findDefinition(classes, info.mro ?? [], name) ?? []);
}

/** As in `__abstractmethods__`, sorted by name. One that was implemented too late is among them. */
export function abstractMethods(classes: ClassMap, info: ClassInfo): Definition[] {
  const { mro, abstracts } = info;
  if (!mro || !enforcesAbstract(classes, info)) return [];
  if (abstracts) return abstracts.names.flatMap((name) => findDefinition(classes, mro, name) ?? []);
  return marked(classes, info).filter(({ attribute }) => attribute.abstract);
}

/** `typing` gives a protocol without an `__init__` one that raises. */
export function isBareProtocol(classes: ClassMap, { protocol, mro }: ClassInfo): boolean {
  return protocol !== undefined && !findDefinition(classes, mro ?? [], "__init__")?.attribute.span;
}

export interface AbstractMethod extends Definition {
  /** "late": it was implemented after the abstract methods were counted. */
  state: "abstract" | "implemented" | "late";
}

export interface Abstractness {
  /** Whether a call of the class gets past Python's checks. Null if that cannot be told. */
  instantiable: boolean | null;
  sentence: string;
  /** Why it cannot be told. */
  doubts: Doubt[];
  /** Each name that it or an ancestor marks as abstract, with the definition that it finds. */
  methods: AbstractMethod[];
}

/** Each thing that could change which methods are counted. */
function countDoubts(classes: ClassMap, info: ClassInfo, methods: readonly Definition[]): Doubt[] {
  const setter = lineage(classes, info).find(
    (one) => one.source && ownAttribute(one, "__abstractmethods__"),
  );
  const doubts = [
    ...info.doubts,
    ...methods.flatMap((found) => [
      ...ownerDoubts(classes, info, found.attribute.name),
      ...valueDoubts(found),
    ]),
  ];
  if (setter) doubts.push({ kind: "sets-abstract-methods", subject: setter.label });
  const isDeleted = (name: string): boolean =>
    !methods.some(({ attribute }) => attribute.name === name);
  for (const name of info.abstracts?.names.filter(isDeleted) ?? [])
    doubts.push({ kind: "may-not-exist", subject: `${info.label}.${name}` });
  if (info.abstracts?.isCertain === false)
    doubts.push({ kind: "may-be-recounted", subject: info.label });
  return distinctDoubts(doubts);
}

function whyUncounted(classes: ClassMap, info: ClassInfo, open: readonly Definition[]): string {
  if (!enforcesAbstract(classes, info)) return "its metaclass is not ABCMeta";
  return open.some(({ owner }) => enforcesAbstract(classes, owner))
    ? "ABCMeta counts abstract methods only as it makes a class"
    : "ABCMeta does not count the abstract methods of a base that is no ABC";
}

function instantiability(
  classes: ClassMap,
  info: ClassInfo,
  methods: readonly AbstractMethod[],
): Pick<Abstractness, "instantiable" | "sentence"> | Doubt[] {
  const { label, mro } = info;
  const open = methods.filter(({ state }) => state !== "implemented");
  const enforced = abstractMethods(classes, info);
  const names = (enforced.length > 0 ? enforced : open).map(({ attribute }) => attribute.name);
  const still = `${listed(names)} ${names.length > 1 ? "are" : "is"} still abstract`;

  const doubts = countDoubts(classes, info, methods);
  if (doubts.length > 0) return doubts;
  if (enforced.length === 0 && !isBareProtocol(classes, info)) {
    return open.length === 0
      ? {
          instantiable: true,
          sentence: `${label} implements every abstract method, so it can be instantiated.`,
        }
      : {
          instantiable: true,
          sentence: `${label} can be instantiated though ${still}: ${whyUncounted(classes, info, open)}.`,
        };
  }
  const caller = findDefinition(classes, classOf(classes, info.metaclass).mro ?? [], "__call__");
  if (caller && caller.owner.id !== TYPE_ID)
    return [{ kind: "code-decides", subject: `${caller.owner.label}.__call__` }];
  const maker = findDefinition(classes, mro ?? [], "__new__")?.owner ?? info;
  if (maker.id === OBJECT_ID) {
    const why = enforced.length > 0 ? still : "a protocol cannot be instantiated";
    const late = methods.some(({ state }) => state === "late")
      ? " A method that is set after the class is made counts only once abc.update_abstractmethods has run."
      : "";
    return { instantiable: false, sentence: `${label}() raises TypeError: ${why}.${late}` };
  }
  return maker.module === "builtins"
    ? {
        instantiable: true,
        sentence: `${label} can be instantiated though ${still}: ${maker.label}.__new__ does not check.`,
      }
    : [{ kind: "custom-new", subject: maker.label }];
}

/** Null for a class that has nothing to do with abstract methods or protocols. */
export function abstractness(classes: ClassMap, info: ClassInfo): Abstractness | null {
  const methods = marked(classes, info).map((found): AbstractMethod => {
    const { abstract, name } = found.attribute;
    const isLate = info.abstracts?.names.includes(name);
    return { ...found, state: abstract ? "abstract" : isLate ? "late" : "implemented" };
  });
  const isPlain =
    methods.length === 0 && !info.abstracts?.names.length && !isBareProtocol(classes, info);
  if (!info.mro || isPlain) return null;
  const outcome = instantiability(classes, info, methods);
  if ("instantiable" in outcome) return { ...outcome, doubts: [], methods };
  return {
    instantiable: null,
    sentence: `Whether ${info.label}() works cannot be told.`,
    doubts: outcome,
    methods,
  };
}
