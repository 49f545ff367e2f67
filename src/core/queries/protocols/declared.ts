import type { Attribute, ClassInfo, ClassMap } from "../../model/classes";
import { listed } from "../../model/listed";
import { isMethod, lineage, ownAttribute } from "../lookup/owners";
import { memberOf, protocolMembers } from "./members";
import type { Trait, Use } from "./special";

function offerOf(classes: ClassMap, info: ClassInfo, wanted: Attribute): Use {
  const { name } = wanted;
  const member = memberOf(classes, info, name);
  const syntax = isMethod(wanted) ? `x.${name}(…)` : `x.${name}`;
  // Data may be None, may be set on self, and may be only declared.
  if (isMethod(wanted) && member.state !== "absent") return { syntax, member };
  for (const owner of lineage(classes, info)) {
    const attribute = ownAttribute(owner, name);
    if (!attribute || (owner.protocol && !attribute.stored)) continue;
    const doubts = attribute.uncertain ? member.doubts : [];
    return { syntax, member: { name, state: "present", definition: { owner, attribute }, doubts } };
  }
  return { syntax, member };
}

function match(classes: ClassMap, info: ClassInfo, protocol: ClassInfo): Trait[] {
  const uses = protocolMembers(classes, protocol).map((wanted) => offerOf(classes, info, wanted));
  const lacking = uses.filter(({ member }) => member.state !== "present");
  const isClaimed = info.mro?.includes(protocol.id) ?? false;
  const offered = uses.filter(
    ({ member }) => member.state === "present" && member.definition?.owner.id !== "builtins.object",
  );
  if (!isClaimed && offered.length < Math.max(lacking.length, 1)) return [];
  const { label: name } = protocol;
  if (lacking.length > 0) {
    const note = `${info.label} lacks ${listed(lacking.map(({ member }) => member.name))}, which the protocol ${name} asks for.`;
    return [{ name, status: "near", uses, note }];
  }
  const note = `${info.label} has every member of the protocol ${name}. Names are compared, not signatures or types.`;
  return [{ name, status: "has", uses, note }];
}

/** The code's own protocols that a class inherits from, or has at least half of. */
export function declaredTraits(classes: ClassMap, info: ClassInfo): Trait[] {
  if (!info.mro || info.protocol) return [];
  return [...classes.values()]
    .filter(({ protocol, source, mro }) => protocol && source && mro)
    .flatMap((protocol) => match(classes, info, protocol));
}
