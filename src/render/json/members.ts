import { placeOf, type Attribute, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { describeDoubt, type Doubt } from "../../core/model/doubts";
import { membersOf, unlistedDoubts, type Member } from "../../core/queries/attributes/members";
import type { JsonMember, JsonMemberDoubt, JsonMembers } from "./format";

/** Thousands of classes may inherit one definition, so they share its entry. */
const entries = new WeakMap<Attribute, JsonMember>();

export function jsonMembers(classes: ClassMap, info: ClassInfo): JsonMembers {
  const members = membersOf(classes, info);
  const unlisted = unlistedDoubts(classes, info);
  return {
    members: members.map(jsonMember),
    membersComplete: unlisted.length === 0,
    memberDoubts: jsonMemberDoubts(members, unlisted),
  };
}

/** One doubt may cover hundreds of names, so it is given once, with them. */
function jsonMemberDoubts(members: Member[], unlisted: Doubt[]): JsonMemberDoubt[] {
  const byMessage = new Map<string, JsonMemberDoubt>();
  const entryOf = (doubt: Doubt): JsonMemberDoubt => {
    const message = describeDoubt(doubt);
    const entry = byMessage.get(message) ?? {
      kind: doubt.kind,
      message,
      names: [],
      unlisted: false,
    };
    byMessage.set(message, entry);
    return entry;
  };
  for (const { attribute, doubts } of members) {
    for (const entry of new Set(doubts.map(entryOf))) entry.names.push(attribute.name);
  }
  for (const doubt of unlisted) entryOf(doubt).unlisted = true;
  return [...byMessage.values()];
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
