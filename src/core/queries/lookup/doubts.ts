import {
  classOf,
  fits,
  reachesMethods,
  type Alteration,
  type ClassInfo,
  type ClassMap,
} from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { findDefinition, isMethod, lineage, ownAttribute, type Definition } from "./owners";

/** Python stores these as it builds a class, so no statement shows which classes have them. */
export const IMPLICIT_NAMES = new Set([
  "__module__",
  "__doc__",
  "__dict__",
  "__weakref__",
  "__firstlineno__",
  "__static_attributes__",
  "__annotate_func__",
  "__classdictcell__",
  "__orig_bases__",
  "__parameters__",
  "__type_params__",
  "__abstractmethods__",
  "__dataclass_fields__",
  "__dataclass_params__",
  "_abc_impl",
]);

/** Each thing that could change whose definition of `name` the class finds. */
export function ownerDoubts(classes: ClassMap, info: ClassInfo, name: string): Doubt[] {
  if (!info.mro) return info.doubts;
  const found = findDefinition(classes, info.mro, name);
  const doubts = isOwnMethod(classes, info, found) ? [] : [...info.doubts];
  if (info.origin === "unknown") doubts.push({ kind: "unresolved-class", subject: info.label });
  if (found?.attribute.uncertain && found.attribute.patch?.isCertain === false)
    doubts.push(...patchDoubts(found));
  else if (found?.attribute.uncertain)
    doubts.push({ kind: "may-not-exist", subject: `${found.owner.label}.${name}` });
  if (IMPLICIT_NAMES.has(name) && found?.owner !== info)
    doubts.push({ kind: "implicit-attribute", subject: info.label, attribute: name });
  for (const owner of lineage(classes, info)) {
    const isOwner = owner === found?.owner;
    for (const alteration of alterationsOf(owner, name, found)) {
      if (!isOwner || alteration.reach !== "sets") doubts.push(alterationDoubt(name, alteration));
    }
    if (isOwner) break;
  }
  return distinctDoubts(doubts);
}

/**
 * A class comes first in its own order whatever its bases are, unless its metaclass says otherwise.
 * Its values are less safe than its methods: an unknown base may bring a metaclass that collects them.
 */
function isOwnMethod(classes: ClassMap, info: ClassInfo, found: Definition | null): boolean {
  if (found?.owner !== info || !isMethod(found.attribute)) return false;
  const metaclass = classOf(classes, info.metaclass);
  return (metaclass.mro ?? [metaclass.id])
    .map((id) => classOf(classes, id))
    .every(
      (each) =>
        each.origin === "library" || (each.origin === "source" && !ownAttribute(each, "mro")),
    );
}

/** The code that may have written to a name of the class. `found` is what a search finds without it. */
export function alterationsOf(
  { alterations = [] }: ClassInfo,
  name: string,
  found: Definition | null,
): Alteration[] {
  const isData = !found || !isMethod(found.attribute);
  const reaches = (one: Alteration): boolean =>
    reachesMethods(one) || (one.reach === "data" ? isData : !found);
  return alterations.filter((one) => fits(name, one) && reaches(one));
}

function alterationDoubt(subject: string, { by, place, reach }: Alteration): Doubt {
  return {
    kind: reach === "sets" || reach === "adds" ? "may-be-set" : "may-be-altered",
    subject,
    by,
    place,
  };
}

/** Whether its class may hold something else under the name. */
export function valueDoubts(found: Definition): Doubt[] {
  const {
    owner,
    attribute: { name },
  } = found;
  const altered = alterationsOf(owner, name, found).map((one) => alterationDoubt(name, one));
  return [...patchDoubts(found), ...altered];
}

function patchDoubts({ owner, attribute: { name, patch } }: Definition): Doubt[] {
  if (!patch || patch.isCertain) return [];
  const { module, place } = patch;
  return [{ kind: "patched-elsewhere", subject: `${owner.label}.${name}`, module, place }];
}
