import { placeOf, type Attribute, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { membersOf, unlistedDoubts, type Member } from "../../core/queries/attributes/members";
import type { JsonMember, JsonMembers } from "./format";

/** Thousands of classes may inherit one definition, so they share its entry. */
const entries = new WeakMap<Attribute, JsonMember>();

export function jsonMembers(classes: ClassMap, info: ClassInfo): JsonMembers {
  return {
    members: membersOf(classes, info).map(jsonMember),
    membersComplete: unlistedDoubts(classes, info).length === 0,
  };
}

function jsonMember({ owner, attribute, doubts }: Member): JsonMember {
  const certain = doubts.length === 0;
  const known = entries.get(attribute);
  if (known?.certain === certain && known.owner === owner.id) return known;
  const { name, kind, signature, value } = attribute;
  const entry = {
    name,
    owner: owner.id,
    kind,
    certain,
    ...placeOf(owner, attribute),
    signature,
    value,
  };
  entries.set(attribute, entry);
  return entry;
}
