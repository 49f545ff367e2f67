import type { ClassId, ClassMap } from "../../core/model/classes";
import type { Relation } from "../../core/model/facts";
import type { ObjectState } from "../../core/model/objects";
import { objectNodeId } from "../cards/objectCard";
import { groupBy, type GraphNode, type Link } from "./graph";

/** Stands in for a part whose class is not known. */
export const UNKNOWN_PART = { text: "class unknown", width: 120, height: 30 } as const;

const MOST_NAMES = 2;

function listed(names: readonly string[]): string {
  const more = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(", ") + (more > 0 ? ` +${more}` : "");
}

/** One link for each pair of cards and kind, with the names of all its attributes. */
function merged(links: readonly Required<Link>[]): Link[] {
  const groups = groupBy(links, ({ kind, from, to }) => JSON.stringify([kind, from, to]));
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map((link) => ({ ...link, label: listed(group.map(({ label }) => label)) })),
  );
}

function unknownPartId({ from }: Relation): string {
  return ` part of ${from}`;
}

export function unknownParts(relations: readonly Relation[]): GraphNode[] {
  const { width, height } = UNKNOWN_PART;
  return relations
    .filter(({ to }) => to === null)
    .map((relation) => ({ id: unknownPartId(relation), width, height }));
}

/** A delegation already says that the class has the part, so it stands for both. */
export function relationLinks(relations: readonly Relation[]): Link[] {
  const keyOf = ({ from, to, attribute }: Relation): string => `${from} ${to} ${attribute}`;
  const delegated = new Set(relations.filter(({ kind }) => kind === "delegates").map(keyOf));
  return merged(
    relations
      .filter((relation) => relation.kind === "delegates" || !delegated.has(keyOf(relation)))
      .map((relation) => ({
        kind: relation.kind,
        from: relation.from,
        to: relation.to ?? unknownPartId(relation),
        label: relation.many ? `${relation.attribute} (many)` : relation.attribute,
      })),
  );
}

export function virtualLinks(classes: ClassMap, only?: ReadonlySet<ClassId>): Link[] {
  return [...classes.values()].flatMap(({ id, origin, registeredWith = [] }) =>
    registeredWith
      .filter((to) => classes.has(to) && [origin, classes.get(to)?.origin].includes("source"))
      .filter((to) => !only || only.has(id) || only.has(to))
      .map((to): Link => ({ kind: "virtual", from: id, to })),
  );
}

export function objectLinks(objects: readonly ObjectState[]): Link[] {
  const shown = new Set(objects.map(({ id }) => id));
  return objects.flatMap(({ id, name, classId, attributes }): Link[] => {
    const from = objectNodeId(id);
    // An item of a collection is tied to its holder by name alone, as in `car.wheels[0]`.
    const items = objects.filter(
      (other) => other.name.replace(/\.[^.[]+(\[[^\]]*\])+$/, "") === name && other.id !== id,
    );
    const held = new Set([
      ...attributes.flatMap(({ object }) => object ?? []),
      ...items.map((item) => item.id),
    ]);
    return [
      { kind: "instance", from, to: classId },
      ...[...held]
        .filter((other) => shown.has(other))
        .map((other): Link => ({ kind: "holds", from, to: objectNodeId(other) })),
    ];
  });
}
