import { fits, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Doubt } from "../../model/doubts";
import type { ComputedName } from "../../model/methods";
import { ownerDoubts, valueDoubts } from "../lookup/doubts";
import { findDefinition, lineage } from "../lookup/owners";
import { routedNames } from "./routing";

/** The names that a computed `getattr` may ask for. Null if nothing narrows them. */
export function candidatesOf(
  classes: ClassMap,
  info: ClassInfo,
  computed: ComputedName,
): { names: string[]; doubts: Doubt[] } | null {
  const { prefix, suffix, among } = computed;
  const list = typeof among === "string" ? findDefinition(classes, info.mro ?? [], among) : null;
  const parts = typeof among === "string" ? list?.attribute.items : among;
  if (parts) {
    const names = parts.map((part) => prefix + part + suffix);
    return {
      names: [...new Set(names.flatMap((name) => [name, ...routedNames(classes, info, name)]))],
      doubts: list
        ? [...ownerDoubts(classes, info, list.attribute.name), ...valueDoubts(list)]
        : [],
    };
  }
  if (prefix + suffix === "") return null;
  const all = lineage(classes, info).flatMap(({ attributes }) =>
    attributes.map(({ name }) => name),
  );
  return {
    names: [...new Set(all.filter((name) => fits(name, computed)))],
    // Whatever could give the class a name that it lacks could give it one that fits.
    doubts: ownerDoubts(classes, info, `${prefix}…${suffix}`),
  };
}
