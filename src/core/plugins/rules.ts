import { descendsFrom, markAltered, metaclassOf } from "../evaluator/heap/hierarchy";
import type { Arguments, Failure, PyClass } from "../evaluator/heap/values";
import type { Machine } from "../evaluator/machine";
import { createEnum } from "./enums";
import type { Create } from "./generated";
import { checkGeneric, checkProtocol, GENERIC } from "./generics";
import { createNamedTuple, createTypedDict } from "./records";

/** The modules whose metaclasses are modelled here, or change nothing that is shown. */
const MODELLED = new Set(["builtins", "abc", "typing", "enum"]);

function createByMetaclass(
  vm: Machine,
  cls: PyClass,
  given: Arguments,
  create: Create,
): Failure | null {
  const metaclass = metaclassOf(vm, cls);
  const opaque = metaclass.mro.find(
    ({ facts, module }) =>
      facts && !MODELLED.has(module) && (facts.members.__new__ ?? facts.members.__init__),
  );
  if (opaque) markAltered(cls, `the metaclass ${opaque.name}`, "data");
  // Such a metaclass may take the statement's keywords for itself.
  const args = opaque ? { ...given, keywords: new Map(), moreKeywords: true } : given;

  if (descendsFrom(metaclass, "typing:NamedTupleMeta")) return createNamedTuple(vm, cls, create);
  if (descendsFrom(metaclass, "typing:_TypedDictMeta")) return createTypedDict(vm, cls, create);
  if (descendsFrom(metaclass, "enum:EnumType")) return createEnum(vm, cls, args, create);
  const isProtocolLike = descendsFrom(metaclass, "typing:_ProtocolMeta");
  return (isProtocolLike ? checkProtocol(cls) : null) ?? create(cls.bases, args);
}

/** What the standard library's metaclasses and `Generic` do around `type.__new__`. */
export function applyLibraryRules(
  vm: Machine,
  cls: PyClass,
  args: Arguments,
  create: Create,
): Failure | null {
  const failure = createByMetaclass(vm, cls, args, create);
  return failure ?? (descendsFrom(cls, GENERIC) ? checkGeneric(cls) : null);
}
