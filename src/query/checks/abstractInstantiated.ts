import type { Analysis } from "../../model/analysis";
import { classOf, OBJECT_ID, TYPE_ID, type ClassMap } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import type { Instantiation } from "../../model/facts";
import { abstractMethods } from "../abstractMethods";
import { findDefinition } from "../owners";
import { hasHiddenMethods, isSubject, listed, relatedTo, type Subject } from "./subjects";

/** The refusal is in `object.__new__`, which a subclass of `dict` or `Exception` never reaches. */
function reachesObjectNew(classes: ClassMap, info: Subject): boolean {
  const metaclassOrder = classOf(classes, info.metaclass).mro ?? [];
  return (
    findDefinition(classes, info.mro, "__new__")?.owner.id === OBJECT_ID &&
    findDefinition(classes, metaclassOrder, "__call__")?.owner.id === TYPE_ID
  );
}

/** `typing` gives a protocol without an `__init__` one that raises. */
function isBareProtocol(classes: ClassMap, { bases, mro }: Subject): boolean {
  return (
    bases.includes("typing.Protocol") && !findDefinition(classes, mro, "__init__")?.attribute.span
  );
}

function refusal(classes: ClassMap, { classId, place, guarded }: Instantiation): Diagnostic[] {
  const info = classOf(classes, classId);
  if (guarded || !isSubject(info)) return [];
  const missing = abstractMethods(classes, info);
  const [first] = missing;
  if (!first && !isBareProtocol(classes, info)) return [];
  if (hasHiddenMethods(classes, info) || !reachesObjectNew(classes, info)) return [];
  if (findDefinition(classes, [classId], "__abstractmethods__")?.owner.source) return [];
  const names = missing.map(
    ({ owner, attribute }) => `${owner.name}.${attribute.writtenName ?? attribute.name}`,
  );
  const stillAbstract = `${listed(names)} ${names.length > 1 ? "are" : "is"} still abstract in ${info.name}`;
  const owners = [...new Set(missing.map(({ owner }) => owner))];
  return [
    {
      code: "abstract-instantiated",
      severity: "warning",
      message: `${info.name}() raises TypeError: ${first ? stillAbstract : "a protocol cannot be instantiated"}.`,
      classId,
      ...(first && { attribute: first.attribute.name }),
      related: owners.flatMap((owner) => relatedTo(info, [owner, "abstract"])),
      ...place,
    },
  ];
}

export function abstractInstantiated({ classes, facts }: Analysis): Diagnostic[] {
  return facts.instantiations.flatMap((instantiation) => refusal(classes, instantiation));
}
