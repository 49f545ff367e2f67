import { groupedBy } from "../../model/append";
import { placeOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { lineage } from "../lookup/owners";

type Naming = Pick<ClassInfo, "label" | "qualifier">;

/** The packages, the module and the scopes that a class is in. */
function pathOf({ module, qualname }: ClassInfo): string[] {
  const scopes = qualname.split(".").slice(0, -1);
  return [...module.split("."), ...scopes].filter((part) => part && part !== "<locals>");
}

/** For classes of one scope: by their lines, and else by number. */
function byLine(group: readonly ClassInfo[], path: string): [ClassInfo, Naming][] {
  const lineOf = (info: ClassInfo): string => {
    const place = placeOf(info);
    return place ? `line ${place.line}` : info.origin === "unknown" ? "not found" : info.origin;
  };
  return [...groupedBy(group, lineOf)].flatMap(([line, twins]) =>
    twins.map((info, index): [ClassInfo, Naming] => {
      const qualifier = [path, line, twins.length > 1 && `no. ${index + 1}`]
        .filter(Boolean)
        .join(", ");
      return [info, { label: `${info.name} (${qualifier})`, qualifier }];
    }),
  );
}

/** Each class gets as much of its path as tells it from the rest of the group. */
function byPath(group: readonly ClassInfo[], depth = 1, isAll = true): [ClassInfo, Naming][] {
  const parts = groupedBy(group, (info) => pathOf(info).slice(-depth).join("."));
  return [...parts].flatMap(([qualifier, rest]): [ClassInfo, Naming][] => {
    const [only] = rest;
    if (only && rest.length === 1 && qualifier)
      return [[only, { label: `${qualifier}.${only.name}`, qualifier }]];
    const areAll = isAll && parts.size === 1;
    if (rest.some((info) => pathOf(info).length > depth)) return byPath(rest, depth + 1, areAll);
    return byLine(rest, areAll ? "" : qualifier);
  });
}

/** A class keeps its copy while its label stays, as what is drawn is remembered for each `ClassInfo`. */
const copies = new WeakMap<ClassInfo, ClassInfo>();

function namingsAmong(among: readonly ClassInfo[]): [ClassInfo, Naming][] {
  const groups = [...groupedBy(among, ({ name }) => name).values()];
  return groups.flatMap((group) => (group.length > 1 ? byPath(group) : []));
}

function withNamings(classes: ClassMap, namings: readonly [ClassInfo, Naming][]): ClassMap {
  if (namings.length === 0) return classes;
  const labelled = new Map(classes);
  for (const [info, naming] of new Map(namings)) {
    const known = copies.get(info) ?? info;
    const copy = known.label === naming.label ? known : { ...info, ...naming };
    copies.set(info, copy);
    labelled.set(info.id, copy);
  }
  return labelled;
}

/** The same classes, where those that share a name have labels that differ. */
export function tellApart(classes: ClassMap): ClassMap {
  return withNamings(classes, namingsAmong([...classes.values()]));
}

/** Only those that meet in an order, so that a problem's words do not depend on unrelated files. */
export function tellApartInOrders(classes: ClassMap): ClassMap {
  const namings = [...classes.values()].flatMap((info) => namingsAmong(lineage(classes, info)));
  return withNamings(
    classes,
    namings.sort(([, a], [, b]) => a.label.length - b.label.length),
  );
}

/** For an answer about one class, which names only the classes of its order. */
export function tellApartFor(classes: ClassMap, info: ClassInfo): [ClassMap, ClassInfo] {
  const labelled = withNamings(classes, namingsAmong(lineage(classes, info)));
  return [labelled, labelled.get(info.id) ?? info];
}

/** For a sentence that names only these classes: the labels of those that share a name. */
export function labelsAmong(
  classes: ClassMap,
  ids: readonly (ClassId | null | undefined)[],
): Map<ClassId, string> {
  const among = [...new Set(ids)].flatMap((id) => (id && classes.get(id)) || []);
  return new Map(namingsAmong(among).map(([{ id }, { label }]) => [id, label]));
}
