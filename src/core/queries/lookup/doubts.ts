import { classOf, type ClassInfo, type ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { findDefinition, isMethod, ownAttribute, type Definition } from "./owners";

/** Python stores these as it builds a class, so no statement shows which classes have them. */
const IMPLICIT_NAMES = new Set([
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
  if (info.origin === "unknown") doubts.push({ kind: "unresolved-class", subject: info.name });
  if (found?.attribute.uncertain && found.attribute.patch?.isCertain === false)
    doubts.push(...patchDoubts(found));
  else if (found?.attribute.uncertain)
    doubts.push({ kind: "may-not-exist", subject: `${found.owner.name}.${name}` });
  if (IMPLICIT_NAMES.has(name) && found?.owner !== info)
    doubts.push({ kind: "implicit-attribute", subject: info.name, attribute: name });
  const foundMethod = found !== null && isMethod(found.attribute);
  for (const id of info.mro) {
    const { altered } = classOf(classes, id);
    if (altered && (altered.reach === "anything" || !foundMethod))
      doubts.push({ kind: "may-be-altered", subject: name, by: altered.by });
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

/** Whether another module may put something else under the name. */
export function patchDoubts({ owner, attribute: { name, patch } }: Definition): Doubt[] {
  if (!patch || patch.isCertain) return [];
  const { module, place } = patch;
  return [{ kind: "patched-elsewhere", subject: `${owner.name}.${name}`, module, place }];
}
