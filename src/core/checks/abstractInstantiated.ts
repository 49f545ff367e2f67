import type { Analysis } from "../model/analysis";
import { classOf, type ClassId, type ClassMap } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import type { Instantiation } from "../model/facts";
import { listed } from "../model/listed";
import { abstractMethods, abstractness, isBareProtocol } from "../queries/traits/abstractMethods";
import { notedIfExpected } from "./proof/expectedFailures";
import { mayBePatchedAt } from "./proof/localPatches";
import type { Sources } from "./sourceLines";
import { isSubject, relatedTo } from "./subjects";

function refusal(classes: ClassMap, { classId, place }: Instantiation): Diagnostic[] {
  const info = classOf(classes, classId);
  if (!isSubject(info)) return [];
  const missing = abstractMethods(classes, info);
  const [first] = missing;
  if (!first && !isBareProtocol(classes, info)) return [];
  if (abstractness(classes, info)?.instantiable !== false) return [];
  const names = missing.map(
    ({ owner, attribute }) => `${owner.label}.${attribute.writtenName ?? attribute.name}`,
  );
  const stillAbstract = `${listed(names)} ${names.length > 1 ? "are" : "is"} still abstract in ${info.label}`;
  const owners = [...new Set(missing.map(({ owner }) => owner))];
  return [
    {
      code: "abstract-instantiated",
      severity: "warning",
      message: `${info.label}() raises TypeError: ${first ? stillAbstract : "a protocol cannot be instantiated"}.`,
      classId,
      ...(first && { attribute: first.attribute.name }),
      related: owners.flatMap((owner) => relatedTo(info, [owner, "abstract"])),
      ...place,
    },
  ];
}

export function abstractInstantiated({ classes, facts }: Analysis, sources: Sources): Diagnostic[] {
  // A class that can be instantiated in one place can be in all.
  const concrete = new Set<ClassId>();
  return facts.instantiations.flatMap((instantiation) => {
    if (concrete.has(instantiation.classId)) return [];
    const found = refusal(classes, instantiation);
    if (found.length === 0) concrete.add(instantiation.classId);
    return found
      .filter(
        (one) => !mayBePatchedAt(classes, sources, classOf(classes, instantiation.classId), one),
      )
      .map((one) => notedIfExpected(sources, one, "TypeError"));
  });
}
