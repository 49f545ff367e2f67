import fuzzysort from "fuzzysort";
import type { Attribute, ClassInfo, ClassMap } from "../../model/classes";
import { lineage } from "../lookup/owners";
import { findDeclaration } from "./focus";

export interface Found {
  info: ClassInfo;
  attribute?: Attribute;
  /** The class that has the attribute, if `info` inherits it. */
  owner?: ClassInfo;
}

export interface Match<Item> {
  item: Item;
  /** Where the typed characters are in the item's text. */
  indexes: readonly number[];
}

const MOST_MATCHES = 500;
const MOST_HEIRS = 5;
const WEAKEST_SCORE = 0.25;
/** Of two equal matches, a class comes before an attribute, and the user's before a library's. */
const WEIGHT = { attribute: 0.9, library: 0.95, inherited: 0.98 };

/** The best matches first. With nothing typed, all the items in their order. */
export function fuzzyMatches<Item>(
  typed: string,
  items: readonly Item[],
  textOf: (item: Item) => string,
  weightOf: (item: Item) => number = () => 1,
): Match<Item>[] {
  if (typed.trim() === "") return items.map((item) => ({ item, indexes: [] }));
  return fuzzysort
    .go(typed.trim(), items, {
      key: textOf,
      limit: MOST_MATCHES,
      threshold: WEAKEST_SCORE,
      scoreFn: ({ score, obj }) => score * weightOf(obj),
    })
    .map(({ obj, indexes }) => ({ item: obj, indexes }));
}

export function nameOf({ info, attribute }: Found): string {
  return attribute ? (attribute.writtenName ?? attribute.name) : info.qualname;
}

function pathOf(found: Found): string {
  return `${found.attribute ? found.info.qualname : found.info.module}.${nameOf(found)}`;
}

function weightOf({ info, attribute, owner }: Found): number {
  const weight = (attribute ? WEIGHT.attribute : 1) * (info.source ? 1 : WEIGHT.library);
  return owner ? weight * WEIGHT.inherited : weight;
}

/** The names that a class has beyond those in its own source, each where a lookup finds it. */
function furtherAttributes(classes: ClassMap, info: ClassInfo): Found[] {
  const names = lineage(classes, info).flatMap(({ attributes }) =>
    attributes.map(({ name }) => name),
  );
  const listed = new Set(info.source ? info.attributes.map(({ name }) => name) : []);
  return [...new Set(names)].flatMap((name): Found[] => {
    const found = listed.has(name) ? null : findDeclaration(classes, info, name);
    if (!found) return [];
    const { owner, attribute } = found;
    return [owner.id === info.id ? { info, attribute } : { info, attribute, owner }];
  });
}

/**
 * Finds classes and the attributes of source classes. `View.get` and `views.View` narrow it, and
 * after a class's name it also finds what that class inherits.
 */
export function finderFor(classes: ClassMap): (typed: string) => Match<Found>[] {
  const named = [...classes.values()].map((info): Found => ({ info }));
  const own = named.filter(({ info }) => info.source);
  const all = named.concat(
    own.flatMap(({ info }) => info.attributes.map((attribute) => ({ info, attribute }))),
  );
  return (typed) => {
    if (!/\S[. ]+\S|\.$/.test(typed)) {
      return fuzzyMatches(typed, typed.trim() ? all : own, nameOf, weightOf);
    }
    const [head = ""] = typed.trim().split(/[. ](?=[^. ]*$)/);
    const heirs = fuzzyMatches(head, named, head.includes(".") ? pathOf : nameOf, weightOf);
    const further = heirs
      .slice(0, MOST_HEIRS)
      .flatMap(({ item }) => furtherAttributes(classes, item.info));
    return fuzzyMatches(typed, all.concat(further), pathOf, weightOf).map(({ item, indexes }) => {
      const nameStart = pathOf(item).length - nameOf(item).length;
      return { item, indexes: indexes.map((index) => index - nameStart) };
    });
  };
}
