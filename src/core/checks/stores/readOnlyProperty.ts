import type { ClassInfo, ClassMap } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { findDefinition, lineage, type Definition } from "../../queries/lookup/owners";
import { label, type ChainContext } from "../chains/context";
import { notedIfExpected } from "../proof/expectedFailures";
import { relatedTo, type Subject } from "../subjects";
import type { Store, Stores } from "./stores";

const readOnlyNames = new WeakMap<ClassInfo, string[]>();

function ownReadOnly(info: ClassInfo): string[] {
  let names = readOnlyNames.get(info);
  if (!names) {
    names = info.attributes
      .filter(({ readOnly, abstract }) => readOnly && !abstract)
      .map(({ name }) => name);
    readOnlyNames.set(info, names);
  }
  return names;
}

function warning(classes: ClassMap, info: Subject, store: Store, found: Definition): Diagnostic {
  const { name, user, by, place } = store;
  const later = info.mro.slice(info.mro.indexOf(found.owner.id) + 1);
  const replaced = findDefinition(classes, later, name);
  const hasSetter =
    replaced?.attribute.kind === "property" &&
    !replaced.attribute.readOnly &&
    replaced.attribute.descriptor === "data";
  const hint = hasSetter
    ? ` It replaces ${label(replaced)}, setter and all: @${label(replaced)}.getter would keep that.`
    : "";
  const lead = user ? `In ${info.label}, ${by}` : by;
  return {
    code: "read-only-property",
    severity: "warning",
    message: `${lead} raises AttributeError: it sets ${name}, and the property ${label(found)} has no setter.${hint}`,
    classId: info.id,
    attribute: name,
    related: relatedTo(
      info,
      [found.owner, "has no setter"],
      [user === found.owner ? info : (user ?? info), `sets ${name}`],
    ),
    ...place,
  };
}

/** An assignment that meets a property with no setter. */
export function readOnlyProperty(
  { classes, sources }: ChainContext,
  stores: Stores,
  info: Subject,
): Diagnostic[] {
  const names = new Set(lineage(classes, info).flatMap(ownReadOnly));
  if (names.size === 0) return [];
  return stores
    .on(info, (name) => names.has(name))
    .flatMap((store) => {
      const found = findDefinition(classes, info.mro, store.name);
      if (!found?.attribute.readOnly || found.attribute.abstract) return [];
      // A parent that sets it on some paths may well leave it to subclasses on the others.
      const isUnaware = store.user !== null && !store.user.mro?.includes(found.owner.id);
      if (store.conditional && isUnaware) return [];
      return notedIfExpected(sources, warning(classes, info, store, found), "AttributeError");
    });
}
