import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { Descendants } from "../graph/descendants";

interface Index {
  descendants: Descendants;
  positions: Map<ClassId, number>;
}

/** Made once for each analysis, so that no question about one class looks through them all. */
const indexes = new WeakMap<ClassMap, Index>();

function indexOf(classes: ClassMap): Index {
  let index = indexes.get(classes);
  if (!index) {
    const all = [...classes.values()];
    const positions = new Map(all.map(({ id }, position) => [id, position]));
    indexes.set(classes, (index = { descendants: new Descendants(classes, all), positions }));
  }
  return index;
}

/** The first class that lists this one as a base. */
export function firstHeirOf(classes: ClassMap, { id }: ClassInfo): ClassInfo | undefined {
  const [first] = indexOf(classes).descendants.direct(id);
  return first === undefined ? undefined : classOf(classes, first);
}

/** The class and all that descend from it, in the order of `classes`. */
export function withHeirs(classes: ClassMap, { id }: ClassInfo): ClassInfo[] {
  const { descendants, positions } = indexOf(classes);
  return [...descendants.tree(id).keys()]
    .sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0))
    .map((heir) => classOf(classes, heir));
}
