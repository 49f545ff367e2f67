import { classOf, type ClassInfo, type ClassMap } from "../../model/classes";
import { ownAttribute, type Definition } from "../lookup/owners";
import { InstanceSetters } from "../lookup/setters";

export type AttributeView = "all" | "own" | "byClass";

export interface AttributeEntry extends Definition {
  /** The next class in the order that has the name. */
  overrides: ClassInfo | null;
  /** The earlier class at which a search for the name stops. */
  overriddenBy: ClassInfo | null;
  /** For an instance attribute: the code that sets it never runs for this class. */
  isNeverSet?: true;
}

export interface AttributeGroup {
  owner: ClassInfo;
  entries: AttributeEntry[];
}

/** A class's attributes, grouped along its order. A class that fails has only its own. */
export function attributeGroups(
  classes: ClassMap,
  info: ClassInfo,
  view: AttributeView,
): AttributeGroup[] {
  const order = (info.mro ?? [info.id]).map((id) => classOf(classes, id));
  const groups = groupsAlong(order);
  if (info.mro) markNeverSet(classes, info, groups);
  if (view === "own") return groups.filter((group) => group.owner.id === info.id);
  if (view === "byClass") return groups;
  return groups
    .map(({ owner, entries }) => ({
      owner,
      entries: entries.filter((entry) => isInEffect(entry, order)),
    }))
    .filter(({ owner, entries }) => entries.length > 0 || owner.origin === "unknown");
}

function markNeverSet(classes: ClassMap, info: ClassInfo, groups: readonly AttributeGroup[]): void {
  const unstored = groups.flatMap(({ entries }) =>
    entries.filter(({ attribute }) => attribute.kind === "instance"),
  );
  if (unstored.length === 0) return;
  const setters = new InstanceSetters(classes, info);
  for (const entry of unstored)
    if (setters.isNeverSet(entry.attribute.name)) entry.isNeverSet = true;
}

function groupsAlong(order: readonly ClassInfo[]): AttributeGroup[] {
  const holders = new Map<string, AttributeEntry[]>();
  return order.map((owner) => ({
    owner,
    entries: owner.attributes.map((attribute) => {
      const entry: AttributeEntry = { owner, attribute, overrides: null, overriddenBy: null };
      if (!attribute.stored) return entry;
      const earlier = holders.get(attribute.name) ?? [];
      const previous = earlier.at(-1);
      if (previous) previous.overrides = owner;
      entry.overriddenBy = earlier[0]?.owner ?? null;
      earlier.push(entry);
      holders.set(attribute.name, earlier);
      return entry;
    }),
  }));
}

/** What no class stores overrides nothing, so it is listed once, where it first appears. */
function isInEffect(entry: AttributeEntry, order: readonly ClassInfo[]): boolean {
  const { name, kind, stored } = entry.attribute;
  if (stored) return entry.overriddenBy === null;
  return order.find((info) => ownAttribute(info, name)?.kind === kind) === entry.owner;
}
